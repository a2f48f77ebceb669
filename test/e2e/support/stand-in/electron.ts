import assert from 'node:assert';
import type { ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { BrowserWindowConstructorOptions, CustomScheme, MenuItemConstructorOptions } from 'electron';
import { checkDeclared, prevented, strict } from './strict';
import { forkUtility } from './utility';
import { openWindow, type Surroundings } from './window';

/**
 * The part of Electron that Sittings uses, with Electron's rules of order and its permissive defaults, so that a
 * guard which is left out shows. `electron` is what the app imports; `system` is the test's side of it.
 */
export function createStandIn(appPath: string, documents: string, isFirstLaunch: boolean) {
  const ready = Promise.withResolvers<void>();
  const exited = Promise.withResolvers<number>();
  const handlers = new Map<string, (event: object, message: unknown) => unknown>();
  const protocols = new Map<string, (request: { url: string }) => Response>();
  let isReady = false;
  let quitting = false;
  const before = () => assert(!isReady, 'This must be called before the app is ready');
  const after = () => assert(isReady, 'This can only be called once the app is ready');

  const system = {
    exited: exited.promise,
    windows: [] as ReturnType<typeof openWindow>[],
    processes: new Set<ChildProcess>(),
    schemes: [] as CustomScheme[],
    switches: [] as string[],
    menu: [] as MenuItemConstructorOptions[],
    popups: [] as MenuItemConstructorOptions[][],
    about: {},
    boxes: [] as string[],
    opened: [] as string[],
    userData: '',
    sandboxed: false,
    spelling: { enabled: true, languages: ['en-US'] },
    cancelsSaving: false,
    /** What is typed over the name that the dialog offers. */
    typedName: null as string | null,
    reachesDocuments: true,
    /** The regional format. Node and the page go by the display language. */
    locale: 'en-GB',
    onPermissionRequest: (_contents: unknown, _name: string, grant: (granted: boolean) => void) => grant(true),
    onPermissionCheck: (_contents: unknown, _name: string) => true,
    onRequest: (_details: { url: string }, decide: (response: { cancel?: boolean }) => void) => decide({}),
    print: (() => [true, '']) as Surroundings['print'],
    printToPDF: (() => assert.fail('The test has no printer')) as Surroundings['printToPDF'],
    becomeReady() {
      isReady = true;
      ready.resolve();
    },
    async load(url: string): Promise<Response> {
      const { cancel } = await new Promise<{ cancel?: boolean }>((decide) => system.onRequest({ url }, decide));
      assert(!cancel, 'ERR_BLOCKED_BY_CLIENT');
      const handler = protocols.get(url.split(':')[0]);
      return handler ? handler({ url }) : new Response('The request left the app.');
    },
    async invoke(channel: string, event: object, message: unknown) {
      const handler = handlers.get(channel) ?? assert.fail(`No handler registered for '${channel}'`);
      return structuredClone(await handler(event, structuredClone(message)));
    },
  };

  const app = strict('App', {
    isPackaged: appPath.endsWith('.asar'),
    commandLine: strict('CommandLine', {
      appendSwitch: (name: string) => (before(), system.switches.push(name)),
      hasSwitch: (name: string): boolean => system.switches.includes(name),
    }),
    whenReady: () => ready.promise,
    getVersion: () => '1.2.3',
    getAppPath: () => appPath,
    getSystemLocale: () => (after(), system.locale),
    getPath(name: string) {
      assert(name === 'documents' && system.reachesDocuments, `Failed to get '${name}' path`);
      return documents;
    },
    setPath(name: string, path: string) {
      before();
      assert(name === 'userData' && existsSync(path), `Failed to set path ${name}`);
      system.userData = path;
    },
    requestSingleInstanceLock: () => (assert(system.userData, 'The lock would be on another folder'), isFirstLaunch),
    enableSandbox: () => (before(), (system.sandboxed = true)),
    setAboutPanelOptions: (about: object) => checkDeclared('AboutPanelOptionsOptions', (system.about = about)),
    exit: exited.resolve,
    quit() {
      if (quitting) return;
      // A page may cancel the quitting. Only a window that shows one takes time to answer.
      const asking = system.windows.find(({ destroyed, refusesToUnload }) => !destroyed && refusesToUnload);
      if (asking) return asking.close();
      quitting = true;
      for (const { destroyed, window } of system.windows) if (!destroyed) window.destroy();
      if (!prevented(app, 'will-quit')) exited.resolve(0);
      quitting = false;
    },
  });

  const defaultSession = strict('Session', {
    setPermissionRequestHandler: (handler: typeof system.onPermissionRequest) => (system.onPermissionRequest = handler),
    setPermissionCheckHandler: (handler: typeof system.onPermissionCheck) => (system.onPermissionCheck = handler),
    setSpellCheckerEnabled: (enabled: boolean) => (system.spelling.enabled = enabled),
    setSpellCheckerLanguages: (languages: string[]) => (system.spelling.languages = languages),
    webRequest: strict('WebRequest', {
      onBeforeRequest: (listener: typeof system.onRequest) => (system.onRequest = listener),
    }),
  });

  const electron = {
    app,
    BrowserWindow: function (options: BrowserWindowConstructorOptions) {
      after();
      const opened = openWindow(options, system);
      system.windows.push(opened);
      app.emit('web-contents-created', {}, opened.contents);
      return opened.window;
    },
    Menu: strict('Menu', {
      buildFromTemplate: (items: MenuItemConstructorOptions[]) => ({ items, popup: () => system.popups.push(items) }),
      setApplicationMenu: ({ items }: { items: MenuItemConstructorOptions[] }) => (after(), (system.menu = items)),
    }),
    dialog: strict('Dialog', {
      showErrorBox: (title: string, content: string) => (after(), system.boxes.push(`${title}: ${content}`)),
      showMessageBox: async (_window: object, { message }: { message: string }) => {
        system.boxes.push(message);
        return { response: 0 };
      },
      async showSaveDialog(_window: object, options: { defaultPath: string }) {
        checkDeclared('SaveDialogOptions', options);
        const canceled = system.cancelsSaving;
        return {
          canceled,
          filePath: canceled ? '' : join(documents, system.typedName ?? basename(options.defaultPath)),
        };
      },
    }),
    ipcMain: strict('IpcMain', {
      handle(channel: string, handler: () => unknown) {
        assert(!handlers.has(channel), `Attempted to register a second handler for '${channel}'`);
        handlers.set(channel, handler);
      },
    }),
    nativeTheme: strict('NativeTheme', { shouldUseDarkColors: false }),
    protocol: strict('Protocol', {
      registerSchemesAsPrivileged: (schemes: CustomScheme[]) => (before(), (system.schemes = schemes)),
      handle: (scheme: string, handler: () => Response) => (after(), protocols.set(scheme, handler)),
    }),
    session: strict('Session', {
      get defaultSession() {
        return (after(), defaultSession);
      },
    }),
    shell: strict('Shell', { openPath: async (path: string) => (system.opened.push(path), '') }),
    utilityProcess: strict('UtilityProcess', {
      fork: (path: string, words: string[], options: object) => (
        after(),
        forkUtility(path, words, options, system.processes)
      ),
    }),
  };

  return { electron, system };
}
