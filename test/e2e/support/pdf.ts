import { execFileSync } from 'node:child_process';

/** A PDF's text as Poppler reads it, laid out as on the page, with a form feed after each page. */
export function textOfPdf(bytes: Uint8Array): string {
  return execFileSync('pdftotext', ['-layout', '-enc', 'UTF-8', '-', '-'], {
    input: bytes,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
}
