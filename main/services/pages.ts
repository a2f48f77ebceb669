import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

/** Both hosts send these with every page. Inline styles are for the documents shown in previews. */
export const SECURITY_HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

export interface Page {
  body: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

export function pageOf(extension: string, body: Page['body']): Page {
  return { body, headers: { ...SECURITY_HEADERS, 'Content-Type': TYPES[extension] ?? 'application/octet-stream' } };
}

/** The built renderer's files by name. A request picks from these, so it can never reach another file. */
export function loadPages(folder: string): Map<string, Page> {
  return new Map(
    readdirSync(folder).map((name) => [
      name === 'index.html' ? '' : name,
      pageOf(extname(name), readFileSync(join(folder, name))),
    ]),
  );
}
