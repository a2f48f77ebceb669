import { once } from 'node:events';
import { BrowserWindow, type WebContents } from 'electron';
import type { Printable } from '../../shared/contract/messages';
import { UserError } from '../../shared/model/errors';
import { SAFE_PREFERENCES } from './guards';
import { whileServing } from './scheme';

/** Loads a document in a hidden window, which lasts as long as `use` does. Its dialogs stay in front of the `parent`. */
async function withDocument<Result>(
  html: string,
  use: (contents: WebContents) => Promise<Result>,
  parent?: BrowserWindow,
): Promise<Result> {
  const window = new BrowserWindow({ show: false, parent, webPreferences: SAFE_PREFERENCES });
  const contents = window.webContents;
  // Printing may never answer once its page has gone.
  const lost = new Promise<never>((_resolve, reject) => {
    window.on('closed', () => reject(new UserError('Printing was stopped.')));
    contents.on('render-process-gone', () =>
      reject(new UserError('The document could not be laid out, perhaps for lack of memory. Print it in parts.')),
    );
  });
  try {
    return await whileServing(html, (url) => Promise.race([contents.loadURL(url).then(() => use(contents)), lost]));
  } finally {
    if (!window.isDestroyed()) window.destroy();
  }
}

export function toPdf({ html, paper, landscape }: Printable): Promise<Uint8Array> {
  return withDocument(html, (contents) =>
    contents.printToPDF({ pageSize: paper, landscape, preferCSSPageSize: true, printBackground: true }),
  );
}

async function printDialog(contents: WebContents, { paper, landscape }: Printable): Promise<void> {
  const [success, reason] = await new Promise<[boolean, string]>((resolve) => {
    // Destroying the window from within this callback has crashed Electron on Linux (electron/electron#44096).
    contents.print({ pageSize: paper, landscape, printBackground: true }, (...outcome) =>
      setImmediate(() => resolve(outcome)),
    );
  });
  if (success || /cancel/i.test(reason)) return;
  throw new UserError(`Nothing was printed (${reason}). Check the printer, or save a PDF and print that.`);
}

export async function print(document: Printable, parent: BrowserWindow, signal: AbortSignal): Promise<void> {
  const stopped = once(signal, 'abort');
  const use = async (contents: WebContents): Promise<unknown> =>
    signal.aborted || Promise.race([printDialog(contents, document), stopped]);
  await withDocument(document.html, use, parent);
}
