import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A PDF's text as `pdftotext` reads it, laid out as on the page, with a form feed after each page. */
export function textOfPdf(bytes: Uint8Array): string {
  // Git Bash's is Xpdf's, which does not read standard input.
  const folder = mkdtempSync(join(tmpdir(), 'sittings-'));
  try {
    writeFileSync(join(folder, 'in.pdf'), bytes);
    const words = ['-layout', '-enc', 'UTF-8', '-eol', 'unix', join(folder, 'in.pdf'), '-'];
    return execFileSync('pdftotext', words, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
