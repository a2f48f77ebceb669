import { expect, onTestFinished } from 'vitest';
import { launchChromium, PATIENCE_MS, pdfOf, WINDOW } from '../drivers';
import type { openDesktop } from './index';

/** Chromium knows no `sittings:`, so this stands for it. Every request is answered here, and none is sent. */
const ORIGIN = 'https://sittings.test';

/** Shows the stand-in's main window in Chromium: the built page, on the built preload, printing through Chromium. */
export async function showWindow({ system, main, bridge }: Awaited<ReturnType<typeof openDesktop>>) {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: WINDOW, locale: 'en-US' });
  const faults: string[] = [];
  onTestFinished(async () => {
    main.refusesToUnload = null;
    await browser.close();
    expect(faults).toEqual([]);
  });
  page.setDefaultTimeout(PATIENCE_MS);
  page.on('pageerror', (error) => faults.push(error.message));
  system.printToPDF = (html) => pdfOf(browser, html);

  await page.route('**', async (route) => {
    const response = await system.load(route.request().url().replace(`${ORIGIN}/`, main.url));
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
  });
  await page.exposeFunction('callMain', bridge.call);
  await page.exposeFunction('closeWindow', main.close);
  await page.addInitScript(`
    window.close = () => void closeWindow();
    window.listeners = {};
    window.sittings = {
      call: (request) => callMain(request),
      onEvent: (listener) => (listeners.onEvent = listener),
      onCommand: (listener) => (listeners.onCommand = listener),
    };`);
  await page.goto(ORIGIN);
  main.refusesToUnload = () => page.evaluate("!dispatchEvent(new Event('beforeunload', { cancelable: true }))");
  for (const name of ['onEvent', 'onCommand'] as const) {
    bridge[name]((bytes) => {
      const delivered = page.evaluate(([to, message]) => globalThis.listeners[to](message), [name, bytes]);
      delivered.catch((error) => page.isClosed() || faults.push(error.message));
    });
  }
  return page;
}
