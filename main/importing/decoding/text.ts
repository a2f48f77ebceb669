import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { chardet, type DetectOptions } from 'jschardet';
import type { NamedFile } from '../../../shared/contract/call';
import { UserError } from '../../../shared/model/errors';
import { ENCODING_LABELS } from '../../../shared/model/importing';
import { systemDefaults } from '../../../shared/model/region';
import { checkSize } from './limits';

/** jschardet takes many lists of Western names for these, so each is tried only on a computer set to one of its languages. */
const LOCAL_ENCODINGS = {
  'windows-1250': ['bs', 'cs', 'hr', 'hu', 'pl', 'ro', 'sk', 'sl', 'sq'],
  'windows-1257': ['et', 'lt', 'lv'],
  'windows-1258': ['vi'],
  macroman: [],
  cp850: [],
};

function detectionFor(locale: string): DetectOptions {
  const { language } = new Intl.Locale(locale);
  const foreign = Object.entries<string[]>(LOCAL_ENCODINGS).filter(([, languages]) => !languages.includes(language));
  return {
    // Some 40,000 rows. A text that is ASCII so far is read as UTF-8.
    maxBytes: 2 ** 21,
    includeEncodings: ['ascii', 'utf-8-sig', 'utf-16-le', 'utf-16-be', 'utf-32', ...Object.keys(ENCODING_LABELS)],
    excludeEncodings: foreign.map(([encoding]) => encoding),
  };
}

export interface DecodedText {
  text: string;
  encoding: string;
  /** False for a chosen encoding, and for sound Unicode. */
  guessed: boolean;
  /** The first line with bytes that the detected encoding cannot read, which show as `\uFFFD`. */
  garbledLine?: string;
}

/** Text in the encoding that the officer chose, or else in the one that jschardet detects. */
export function decodeText(bytes: Uint8Array, chosen?: string, locale = systemDefaults().locale): DecodedText {
  if (chosen && (!iconv.encodingExists(chosen) || /^(hex|base64)$/i.test(chosen)))
    throw new UserError(`“${chosen}” is not an encoding that Sittings knows. Try utf-8 or windows-1252.`);
  const name = chosen || chardet.detect(bytes, detectionFor(locale)).encoding;
  const encoding = (name ?? 'utf-8').toLowerCase().replace(/^(ascii|utf-8-sig)$/, 'utf-8');
  const text = iconv.decode(bytes, encoding);
  // In valid Unicode, that character was saved in the file itself.
  const at = chosen || /^utf-(16|32)/.test(encoding) || isUtf8(bytes) ? -1 : text.indexOf('\uFFFD');
  if (at < 0) return { text, encoding, guessed: !chosen && !encoding.startsWith('utf') };
  const garbledLine = /.*\uFFFD.*/.exec(text.slice(Math.max(0, at - 30), at + 30))![0];
  return { text, encoding, guessed: true, garbledLine };
}

export interface TextFile {
  name: string;
  text: string;
}

/** A set-up file or a benchmark, for which no encoding can be chosen. */
export function textFileOf({ name, bytes }: NamedFile): TextFile {
  checkSize(name, 'fileBytes', bytes.length);
  const { text, encoding, garbledLine } = decodeText(bytes);
  if (garbledLine) throw new UserError(`${name}: “${garbledLine}” cannot be read as ${encoding}. Save it as UTF-8.`);
  return { name, text };
}

/** The ASCII characters at a file's start, which tell its format in any encoding. */
export function openingOf({ bytes }: NamedFile): string {
  return String.fromCharCode(...bytes.subarray(0, 200).filter((byte) => byte > 0 && byte < 128));
}
