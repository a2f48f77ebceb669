import type { ReportContext } from './context';
import { chunksOf, type DocumentPart, type PrintDocument } from './document';

/** Each set starts a page. This many are previewed at once, and leave little blank between sets. */
const SLIPS_PER_SET = 100;

/** A document of short parts, with as many on each page as fit whole. */
function asSlips(document: PrintDocument): PrintDocument {
  const parts = chunksOf(document.parts, SLIPS_PER_SET).map((set) => (): DocumentPart => {
    const slips = set.map((part) => part());
    return { title: document.title, tables: slips.flatMap(({ tables }) => tables), slips };
  });
  return { ...document, parts };
}

/** Makes the document as slips where the officer has chosen so. */
export function orAsSlips(make: (context: ReportContext) => PrintDocument): typeof make {
  return (context) => (context.choices.slips ? asSlips(make(context)) : make(context));
}
