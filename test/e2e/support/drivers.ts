import { existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { _electron, type Browser, chromium, type Page } from 'playwright-core';
import { chromiumBinary } from '../../../.scripts/programs.js';
import type { Bridge } from '../../../shared/contract/messages';
import { pack, unpack } from '../../../shared/contract/packing';
import { ROOT } from '../../support/reference';
import { type Call, serve, valueOf } from './cli';

type Action = () => Promise<unknown>;

/** The built app under one host or the other. */
export interface Driver {
  page: Page;
  /** The address of the app's page, without a route. */
  home: string;
  /** Calls a service directly, to set a test up or to check what was stored. */
  call: Call;
  /** The file that an action saves. */
  download(action: Action): Promise<{ name: string; bytes: Buffer }>;
  /** The PDF that an action, a press of "Save as PDF", makes. */
  pdf(action: Action): Promise<Buffer>;
  close(): Promise<void>;
}

export const WINDOW = { width: 1280, height: 720 };
export const PATIENCE_MS = 60_000;

export async function launchChromium(): Promise<Browser> {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  return chromium.launch({ executablePath: await chromiumBinary(), chromiumSandbox: false, args });
}

/** Chromium's own PDF of a document, as Electron's `printToPDF` would make it. */
export async function pdfOf(browser: Browser, html: string): Promise<Buffer> {
  const page = await browser.newPage();
  try {
    await page.setContent(html, { timeout: PATIENCE_MS });
    return await page.pdf({ preferCSSPageSize: true, printBackground: true });
  } finally {
    await page.close();
  }
}

export async function driveBrowser(folder: string): Promise<Driver> {
  const served = await serve(folder);
  const browser = await launchChromium().catch(async (error) => {
    await served.stop();
    throw error;
  });
  const page = await browser.newPage({ viewport: WINDOW, locale: 'en-GB', reducedMotion: 'reduce' });
  return {
    page,
    home: served.address,
    call: served.call,
    async download(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    async pdf(action) {
      await page.evaluate("document.getElementById('printing')?.remove()");
      await action();
      return pdfOf(browser, (await page.locator('#printing').getAttribute('srcdoc'))!);
    },
    async close() {
      await browser.close();
      await served.stop();
    },
  };
}

export async function driveElectron(folder: string, executablePath: string): Promise<Driver> {
  const env = { ...process.env, SITTINGS_DATA: folder };
  const electron = await _electron.launch({ executablePath, args: [ROOT, '--lang=en-GB'], env });
  // The switch sets only the display language, and a new institution follows the regional format.
  await electron.evaluate(({ app }) => void Object.assign(app, { getSystemLocale: () => 'en-GB' }));
  const page = await electron.firstWindow();
  await page.setViewportSize(WINDOW);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.waitForURL(/^sittings:/);

  async function download(action: Action) {
    const saved = mkdtempSync(join(folder, 'saved-'));
    await electron.evaluate(({ dialog }, into) => {
      const choose = async (_window: unknown, { defaultPath }: { defaultPath: string }) => ({
        canceled: false,
        filePath: `${into}/${defaultPath.split(/[\\/]/).pop()}`,
      });
      Object.assign(dialog, { showSaveDialog: choose });
    }, saved);
    await action();
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await setTimeout(100)) {
      const name = readdirSync(saved).find((each) => !each.startsWith('.'));
      if (name && existsSync(join(saved, name))) return { name, bytes: readFileSync(join(saved, name)) };
    }
    throw new Error('No file was saved.');
  }

  return {
    page,
    home: page.url().split('#')[0],
    async call(name, input) {
      const send = (request: Uint8Array) => (globalThis as unknown as { sittings: Bridge }).sittings.call(request);
      return valueOf(unpack(await page.evaluate(send, pack({ name, input }))));
    },
    download,
    pdf: async (action) => (await download(action)).bytes,
    close: () => electron.close(),
  };
}
