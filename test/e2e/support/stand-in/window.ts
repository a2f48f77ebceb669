import assert from 'node:assert';
import { EventEmitter } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import type { BrowserWindowConstructorOptions } from 'electron';
import type { Bridge } from '../../../../shared/contract/messages';
import { checkDeclared, strict } from './strict';

/** What a window needs from the rest of the stand-in. */
export interface Surroundings {
  load(url: string): Promise<Response>;
  invoke(channel: string, event: object, message: unknown): Promise<unknown>;
  /** Null leaves the dialog open. */
  print(html: string, options: object): [success: boolean, reason: string] | null;
  printToPDF(html: string, options: object): Promise<Buffer>;
}

/** As Electron runs a sandboxed preload: one CommonJS script with no Node, which can require only `electron`. */
function runPreload(path: string, incoming: EventEmitter, invoke: (channel: string, message: unknown) => unknown) {
  const world: { sittings?: Bridge } = {};
  const electron = {
    contextBridge: strict('ContextBridge', {
      exposeInMainWorld: (name: string, api: object) => Object.assign(world, { [name]: Object.freeze({ ...api }) }),
    }),
    ipcRenderer: strict('IpcRenderer', { invoke, on: incoming.on.bind(incoming) }),
  };
  const require = (name: string) => (name === 'electron' ? electron : assert.fail(`A preload cannot require ${name}`));
  runInNewContext(readFileSync(path, 'utf8'), { require });
  return world;
}

export function openWindow(options: BrowserWindowConstructorOptions, around: Surroundings) {
  checkDeclared('BrowserWindowConstructorOptions', options);
  checkDeclared('WebPreferences', options.webPreferences ?? {});
  assert(typeof options.icon !== 'string' || existsSync(options.icon), `There is no icon at ${options.icon}`);
  const incoming = new EventEmitter();
  const state = {
    options,
    url: '',
    html: '',
    loads: 0,
    destroyed: false,
    minimized: false,
    focused: false,
    /** What the preload has put on the page's `window`. */
    world: {} as { sittings?: Bridge },
    /** Whether the page's `beforeunload` cancels closing. Electron then asks nobody, and the window stays. */
    refusesToUnload: null as (() => Promise<boolean>) | null,
    closesRefused: 0,
    onWindowOpen: (_details: { url: string }) => ({ action: 'allow' }),
  };
  const checkAlive = () => assert(!state.destroyed, 'Object has been destroyed');

  async function loadURL(url: string): Promise<void> {
    checkAlive();
    const response = await around.load(url);
    assert(response.ok, `ERR_FAILED loading ${url}`);
    Object.assign(state, { url, html: await response.text(), loads: state.loads + 1 });
    const preload = options.webPreferences?.preload;
    if (!preload) return;
    state.world = runPreload(preload, incoming.removeAllListeners(), (channel, message) =>
      around.invoke(channel, { sender: contents, senderFrame: { url: state.url, parent: null } }, message),
    );
  }

  const contents = strict('WebContents', {
    loadURL,
    reload: () => void loadURL(state.url),
    isDestroyed: () => state.destroyed,
    setWindowOpenHandler: (handler: typeof state.onWindowOpen) => (state.onWindowOpen = handler),
    send(channel: string, message: unknown) {
      checkAlive();
      incoming.emit(channel, { sender: 'raw IPC' }, structuredClone(message));
    },
    print(printing: object, done: (success: boolean, reason: string) => void) {
      checkDeclared('WebContentsPrintOptions', printing);
      setImmediate(() => {
        const outcome = around.print(state.html, printing);
        if (outcome) done(...outcome);
      });
    },
    printToPDF(printing: object) {
      checkDeclared('PrintToPDFOptions', printing);
      return around.printToPDF(state.html, printing);
    },
  });

  const window = strict('BrowserWindow', {
    get webContents() {
      checkAlive();
      return contents;
    },
    isDestroyed: () => state.destroyed,
    isMinimized: () => (checkAlive(), state.minimized),
    restore: () => (state.minimized = false),
    focus: () => (state.focused = true),
    destroy() {
      checkAlive();
      state.destroyed = true;
      window.emit('closed');
    },
  });

  /** As closing it by hand, by quitting or by the page's `window.close()` does. */
  function close(): void {
    const finish = (refused: boolean) => {
      if (refused) state.closesRefused++;
      else if (!state.destroyed) window.destroy();
    };
    if (state.refusesToUnload && !state.destroyed) void state.refusesToUnload().then(finish);
    else finish(false);
  }

  return Object.assign(state, { window, contents, close });
}
