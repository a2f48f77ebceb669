import { Parser } from 'htmlparser2';
import { UserError } from '../../../shared/model/errors';
import type { Allowance } from './grid';
import type { Zip } from './zip';

const DEEPEST = 500;
const LONGEST_WITHOUT_A_TAG = 1 << 24;

/** What each reader of a workbook or a page needs beside the content. */
export interface FileContext {
  file: string;
  allowance: Allowance;
  /** How much of the file has been read, from 0 to 1. */
  onProgress(fraction: number): void;
}

/** Tags come without their prefix; attributes keep theirs. */
export interface Listener {
  open?(tag: string, attributes: Record<string, string | undefined>): void;
  text?(text: string): void;
  close?(tag: string): void;
}

export function markupParser(file: string, xmlMode: boolean, listener: Listener): Parser {
  let depth = 0;
  const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  return new Parser(
    {
      onopentag: (tag, attributes) => {
        if (++depth > DEEPEST) throw new UserError(`${file}: its tags are never closed. Save it as CSV or xlsx.`);
        listener.open?.(local(tag), attributes);
      },
      ontext: (text) => listener.text?.(text),
      onclosetag: (tag) => {
        depth--;
        listener.close?.(local(tag));
      },
    },
    { xmlMode },
  );
}

/** Streams one XML entry of a zip to the listener. */
export function readXml(zip: Zip, entry: string, listener: Listener, onProgress?: FileContext['onProgress']): void {
  const parser = markupParser(zip.file, true, listener);
  const decoder = new TextDecoder();
  let [written, tagless] = [0, 0];
  zip.read(entry, (piece, fraction) => {
    const text = decoder.decode(piece, { stream: true });
    parser.write(text);
    written += text.length;
    tagless = text.includes('<') ? written - parser.startIndex : tagless + text.length;
    if (tagless > LONGEST_WITHOUT_A_TAG) throw new UserError(`${zip.file}: a cell is past the limit of 16 MB.`);
    onProgress?.(fraction);
  });
  parser.end();
}
