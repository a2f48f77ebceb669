// Joins PDFs into one, and gives every page a footer and its number. Each is written out as it comes, since the PDF
// library takes gigabytes and minutes to hold a hundred thousand pages.

import {
  ParseSpeeds,
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFHexString,
  PDFName,
  type PDFObject,
  type PDFPageLeaf,
  PDFRef,
  PDFStream,
  StandardFontEmbedder,
  StandardFonts,
} from '@cantoo/pdf-lib';
import { sum } from '../../shared/model/sum';
import { FOOTER_POINTS, MARGINS } from '../../shared/reports/html/pages';

const POINTS_PER_MILLIMETRE = 72 / 25.4;
/** The numbers of the objects that the whole file shares. */
const [CATALOGUE, PAGES, INFO, FONT, FOOTER, OPENING] = [1, 2, 3, 4, 5, 6];
const [CONTENTS, RESOURCES, PARENT] = ['Contents', 'Resources', 'Parent'].map((name) => PDFName.of(name));

function open(bytes: Uint8Array): Promise<PDFDocument> {
  return PDFDocument.load(bytes, { parseSpeed: ParseSpeeds.Fastest, updateMetadata: false });
}

function leavesOf(pdf: PDFDocument): PDFPageLeaf[] {
  const leaves: PDFPageLeaf[] = [];
  pdf.catalog.Pages().traverse((node) => void ('Contents' in node && leaves.push(node)));
  return leaves;
}

function streamOf(drawing: string): string {
  return `<< /Length ${drawing.length} >>\nstream\n${drawing}\nendstream`;
}

/** Adds `shift` to the number in every reference. A dictionary may be in two places, so those that are done are noted. */
function renumbered(object: PDFObject, shift: number, done: Set<PDFObject>): PDFObject {
  if (object instanceof PDFRef) return PDFRef.of(object.objectNumber + shift);
  const inner = object instanceof PDFStream ? object.dict : object;
  if (done.has(inner)) return object;
  done.add(inner);
  if (inner instanceof PDFDict)
    for (const [key, value] of inner.entries()) inner.set(key, renumbered(value, shift, done));
  if (inner instanceof PDFArray) inner.asArray().forEach((value, at) => inner.set(at, renumbered(value, shift, done)));
  return object;
}

export class JoinedPdf {
  private readonly chunks: Uint8Array[] = [];
  private length = 0;
  /** Where each object starts, by its number. */
  private readonly offsets: number[] = [];
  private lastObject = OPENING;
  /** The numbers of each PDF's tree of pages, and of the objects that will draw the page numbers. */
  private readonly trees: number[] = [];
  private readonly stamps: number[] = [];
  private width = 0;

  constructor() {
    this.append(Buffer.from('%PDF-1.4\n%\xe2\xe3\xcf\xd3\n', 'latin1'));
  }

  /** Takes a PDF of one page, which is drawn under every other. */
  async setFooter(bytes: Uint8Array): Promise<void> {
    const pdf = await open(bytes);
    const [page] = leavesOf(pdf);
    const drawing = page.lookup(CONTENTS, PDFStream);
    const form = { Type: 'XObject', Subtype: 'Form', BBox: page.MediaBox(), Resources: page.Resources() };
    for (const [key, value] of pdf.context.obj(form).entries()) drawing.dict.set(key, value);
    this.width = page.MediaBox().asRectangle().width;
    this.write([...this.taken(pdf), [FOOTER, drawing]]);
  }

  async add(bytes: Uint8Array): Promise<void> {
    const pdf = await open(bytes);
    const [tree, leaves] = [pdf.catalog.Pages(), leavesOf(pdf)];
    const objects = this.taken(pdf);
    tree.set(PARENT, PDFRef.of(PAGES));
    this.trees.push(objects.find(([, object]) => object === tree)![0]);
    for (const page of leaves) {
      this.stamps.push(++this.lastObject);
      page.set(CONTENTS, pdf.context.obj([PDFRef.of(OPENING), page.get(CONTENTS)!, PDFRef.of(this.lastObject)]));
      const resources = page.lookup(RESOURCES, PDFDict);
      for (const [kind, number] of [
        [PDFName.Font, FONT],
        [PDFName.XObject, FOOTER],
      ] as const) {
        const named = resources.lookupMaybe(kind, PDFDict) ?? pdf.context.obj({});
        named.set(PDFName.of('Footer'), PDFRef.of(number));
        resources.set(kind, named);
      }
    }
    this.write(objects);
  }

  finish(title: string): Uint8Array {
    const helvetica = StandardFontEmbedder.for(StandardFonts.Helvetica as never);
    const y = (MARGINS.bottom * POINTS_PER_MILLIMETRE) / 2 - FOOTER_POINTS / 3;
    const count = this.stamps.length;
    const stamps = this.stamps.map((number, at): [number, string] => {
      const text = `Page ${at + 1} of ${count}`;
      const x = this.width - MARGINS.side * POINTS_PER_MILLIMETRE - helvetica.widthOfTextAtSize(text, FOOTER_POINTS);
      return [
        number,
        streamOf(`Q BT 0.27 g /Footer ${FOOTER_POINTS} Tf ${x.toFixed(2)} ${y.toFixed(2)} Td (${text}) Tj ET`),
      ];
    });
    this.write([
      ...stamps,
      [CATALOGUE, `<< /Type /Catalog /Pages ${PAGES} 0 R >>`],
      [PAGES, `<< /Type /Pages /Count ${count} /Kids [${this.trees.map((tree) => `${tree} 0 R`).join(' ')}] >>`],
      [INFO, `<< /Title ${PDFHexString.fromText(title)} /Creator (Sittings) /Producer (Sittings) >>`],
      [FONT, '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>'],
      [OPENING, streamOf('/Footer Do q')],
    ]);
    const entries = Array.from(this.offsets, (offset) =>
      offset === undefined ? '0000000000 65535 f \n' : `${String(offset).padStart(10, '0')} 00000 n \n`,
    );
    const trailer = `<< /Size ${entries.length} /Root ${CATALOGUE} 0 R /Info ${INFO} 0 R >>`;
    this.append(
      Buffer.from(
        `xref\n0 ${entries.length}\n${entries.join('')}trailer\n${trailer}\nstartxref\n${this.length}\n%%EOF\n`,
      ),
    );
    return Buffer.concat(this.chunks.splice(0));
  }

  /** The objects of a PDF, under numbers that follow those so far. */
  private taken({ context }: PDFDocument): [number, PDFObject][] {
    const shift = this.lastObject;
    const done = new Set<PDFObject>();
    this.lastObject += context.largestObjectNumber;
    return context
      .enumerateIndirectObjects()
      .map(([ref, object]) => [ref.objectNumber + shift, renumbered(object, shift, done)]);
  }

  private write(objects: [number, PDFObject | string][]): void {
    const sizeOf = (object: PDFObject | string): number =>
      typeof object === 'string' ? object.length : object.sizeInBytes();
    const frames = objects.map(([number]) => `${number} 0 obj\n`);
    const ending = '\nendobj\n';
    const chunk = Buffer.alloc(
      sum(objects.map(([, object], at) => frames[at].length + sizeOf(object) + ending.length)),
    );
    let filled = 0;
    objects.forEach(([number, object], at) => {
      this.offsets[number] = this.length + filled;
      filled += chunk.write(frames[at], filled);
      filled += typeof object === 'string' ? chunk.write(object, filled) : object.copyBytesInto(chunk, filled);
      filled += chunk.write(ending, filled);
    });
    this.append(chunk);
  }

  private append(chunk: Uint8Array): void {
    this.chunks.push(chunk);
    this.length += chunk.length;
  }
}
