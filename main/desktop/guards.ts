import { app, type IpcMainInvokeEvent, type Session, type WebContents, type WebPreferences } from 'electron';
import { isHome, isOwn } from './scheme';

/** For every window. Most are Electron's defaults, stated so that they cannot change unseen. */
export const SAFE_PREFERENCES: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webSecurity: true,
  webviewTag: false,
  spellcheck: false,
};

/** Before `ready`. */
export function guardApp(): void {
  // The AppImage passes this switch where Linux refuses a sandbox, and `enableSandbox` would take it away again.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox();
  // Looking for a proxy is itself a network request.
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => {
      // The page may reload, and its frames may show the previews that it writes.
      const allowed = event.isMainFrame ? isHome(event.url) : ['about:srcdoc', 'about:blank'].includes(event.url);
      if (!allowed) event.preventDefault();
    });
  });
}

export function guardSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.setPermissionCheckHandler(() => false);
  // With any language set, the spellchecker downloads its dictionary.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
  session.webRequest.onBeforeRequest(({ url }, decide) => {
    decide({ cancel: !isOwn(url) && !/^(data|blob|devtools):/.test(url) });
  });
}

/** Only the app's own page may call, from the top frame of its own window. */
export function checkSender({ sender, senderFrame }: IpcMainInvokeEvent, page: WebContents): void {
  if (sender !== page || !senderFrame || senderFrame.parent !== null || !isHome(senderFrame.url)) {
    throw new Error('Only the page of Sittings may call it.');
  }
}
