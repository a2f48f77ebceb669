import { sum } from '../model/sum';
import type { PageContext, ReportContext } from './context';
import { chunksOf, type DocumentPart, type DocumentTable, type PrintDocument } from './document';
import { linesOf } from './html/widths';

/** Each set starts a page. This many are previewed at once, and leave little blank between sets. */
const SLIPS_PER_SET = 100;
/** Millimetres: what the shorter and the narrower paper have, and what a slip takes besides its lines. */
const SPACE = { height: 247, width: 184, frame: 11, line: 4.2, title: 5.4, row: 1.3 };

function rowsHeight(table: DocumentTable, { formats }: PageContext): number {
  const lines = linesOf(table, formats, SPACE.width * 0.9);
  return sum(lines.map((count) => count * SPACE.line + SPACE.row));
}

/** Millimetres, and rather too many than too few. */
function heightOf({ title, subtitle = '', tables, notes = [] }: DocumentPart, page: PageContext): number {
  const lines = (text: string, across: number): number => Math.ceil(text.length / across);
  const heading = Math.max(
    lines(title, 32) * SPACE.title + lines(subtitle, 60) * SPACE.line,
    (lines(page.institution.name, 28) + lines(page.title, 28)) * SPACE.line,
  );
  const sentences = [...notes, page.warning()].filter(Boolean).map((text) => lines(text, 100) * SPACE.line + SPACE.row);
  return SPACE.frame + heading + sum(tables.map((table) => rowsHeight(table, page))) + sum(sentences);
}

/** As many together as surely fit on one side, since a slip on the back would be cut out with someone else's. */
function bySide(slips: DocumentPart[], page: PageContext): DocumentPart[][] {
  const sides: DocumentPart[][] = [];
  let left = 0;
  for (const slip of slips) {
    const height = heightOf(slip, page);
    if (height > left) {
      sides.push([]);
      left = SPACE.height;
    }
    sides[sides.length - 1].push(slip);
    left -= height;
  }
  return sides;
}

/** A document of short parts, with several on each page. */
function asSlips(document: PrintDocument, page: PageContext): PrintDocument {
  const parts = chunksOf(document.parts, SLIPS_PER_SET).map((set) => (): DocumentPart => {
    const slips = set.map((part) => part());
    const runs = page.choices.oneSided ? [slips] : bySide(slips, page);
    return { title: document.title, tables: slips.flatMap(({ tables }) => tables), slips: runs };
  });
  return { ...document, parts };
}

/** Makes the document as slips where the officer has chosen so. */
export function orAsSlips(make: (context: ReportContext) => PrintDocument): typeof make {
  return (context) => (context.choices.slips ? asSlips(make(context), context) : make(context));
}
