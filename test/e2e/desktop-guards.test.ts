import { expect, test } from 'vitest';
import { SECURITY_HEADERS } from '../../main/services/pages';
import { pack } from '../../shared/contract/packing';
import { openDesktop } from './support/stand-in';
import { prevented, strict } from './support/stand-in/strict';

// Nothing here leaves the process: the stand-in only asks the built guards what they would do.

const HOME = 'sittings://app/';

test('the stand-in refuses what Electron does not have', () => {
  expect(() => strict('App', { quitNow() {} })).toThrow('Electron has no App.quitNow');
  expect(() => strict('App', {}).on('quitting', () => {})).toThrow('no event quitting');
  expect(() => strict('App', {}).quit()).toThrow('The stand-in has no App.quit');
});

test('the page is sandboxed and isolated, and is given three functions and no IPC', async () => {
  const { system, main, bridge } = await openDesktop();
  expect(system.sandboxed).toBe(true);
  expect(main.options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(Object.keys(main.world)).toEqual(['sittings']);
  expect(Object.keys(bridge)).toEqual(['call', 'onEvent', 'onCommand']);
  const heard = [];
  bridge.onEvent((...given) => heard.push(given));
  main.contents.send('sittings:event', Uint8Array.of(1));
  expect(heard).toEqual([[Uint8Array.of(1)]]);
});

test('its own scheme serves the built files under the policy of the browser host, and nothing else', async () => {
  const { system, main } = await openDesktop();
  expect(system.schemes).toEqual([{ scheme: 'sittings', privileges: { standard: true, secure: true } }]);
  expect(main.url).toBe(HOME);
  const script = await system.load(new URL(/src="(.*?)"/.exec(main.html)[1], HOME).href);
  expect(script.headers.get('Content-Type')).toContain('text/javascript');
  const page = await system.load(`${HOME}#/help`);
  expect(page.headers.get('Content-Security-Policy')).toBe(SECURITY_HEADERS['Content-Security-Policy']);
  for (const url of [`${HOME}../desktop/main.js`, `${HOME}..%2F..%2Fpackage.json`, 'sittings://other/']) {
    expect((await system.load(url)).status).toBe(404);
  }
});

test('no request leaves the app, and every permission is denied', async () => {
  const { system, main } = await openDesktop();
  for (const url of ['https://sittings.example/', 'ws://sittings.example/', 'file:///timetable.csv']) {
    await expect(system.load(url)).rejects.toThrow('ERR_BLOCKED_BY_CLIENT');
  }
  expect((await system.load('data:image/png;base64,')).ok).toBe(true);
  expect(system.spelling).toEqual({ enabled: false, languages: [] });
  expect(system.switches).toContain('no-proxy-server');
  for (const permission of ['media', 'geolocation', 'notifications', 'openExternal']) {
    expect(await new Promise((grant) => system.onPermissionRequest(main.contents, permission, grant))).toBe(false);
    expect(system.onPermissionCheck(main.contents, permission)).toBe(false);
  }
});

test('the page may reload and show previews, but not go elsewhere or open a window', async () => {
  const { main } = await openDesktop();
  const goes = (url, isMainFrame) => !prevented(main.contents, 'will-frame-navigate', { url, isMainFrame });
  expect([goes(`${HOME}#/help`, true), goes('about:srcdoc', false)]).toEqual([true, true]);
  for (const url of ['https://sittings.example/', 'file:///enrolments.csv', 'sittings://app.example/']) {
    expect([goes(url, true), goes(url, false)]).toEqual([false, false]);
  }
  expect([goes('about:blank', true), goes(HOME, false)]).toEqual([false, false]);
  expect(main.onWindowOpen({ url: HOME })).toEqual({ action: 'deny' });
  expect(prevented(main.contents, 'will-attach-webview')).toBe(true);
});

test('only the top frame of its own page may call, and only as the contract says', async () => {
  const { system, main, call } = await openDesktop();
  const own = { sender: main.contents, senderFrame: { url: `${HOME}#/help`, parent: null } };
  const create = (event) =>
    system.invoke('sittings:call', event, pack({ name: 'institutions.create', input: { name: 'U' } }));
  const strangers = [
    { ...own, sender: {} },
    { ...own, senderFrame: null },
    { ...own, senderFrame: { url: HOME, parent: own.senderFrame } },
    { ...own, senderFrame: { url: 'sittings://document/1', parent: null } },
    { ...own, senderFrame: { url: 'https://sittings.example/#sittings://app/', parent: null } },
  ];
  for (const event of strangers) await expect(create(event)).rejects.toThrow('Only the page');
  await expect(call('institutions.create', { name: 7 })).rejects.toThrow('“name”');
  expect(await call('institutions.list', {})).toEqual([]);
  await create(own);
  expect(await call('institutions.list', {})).toMatchObject([{ name: 'U' }]);
});
