import type { NamedFile } from '../../shared/contract/call';

// What the page does for the browser host, which has no dialogs of its own.

const DOWNLOAD_PATIENCE_MS = 60_000;

export function download({ name, bytes }: NamedFile): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_PATIENCE_MS);
}

/** The frame stays until the next print, since not every browser tells when its dialog has done with it. */
export function print(html: string): void {
  document.getElementById('printing')?.remove();
  const frame = Object.assign(document.createElement('iframe'), { id: 'printing', inert: true, ariaHidden: 'true' });
  frame.sandbox.add('allow-same-origin', 'allow-modals');
  frame.style.cssText = 'position: fixed; width: 0; height: 0; border: 0';
  frame.srcdoc = html;
  frame.addEventListener('load', () => frame.contentWindow?.print());
  document.body.append(frame);
}
