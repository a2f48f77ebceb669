// How text is spelt in the files that Sittings writes, and so how it is read back.

const FORMULA = /^'*[=+\-@\t\r]/;

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
export function guard(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguard(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** Several names in one cell: `Hall; Lab 2`. One that holds a semicolon or a quotation mark is quoted. */
export function joinList(items: readonly (string | number)[]): string {
  return items
    .map(String)
    .map((item) => (/[;"]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item))
    .join('; ');
}

export function splitList(text: string): string[] {
  return Array.from(text.matchAll(/"((?:[^"]|"")*)"(?=\s*(?:;|$))|[^;\s][^;]*/g), ([item, quoted]) =>
    quoted === undefined ? item.trim() : quoted.replaceAll('""', '"'),
  );
}
