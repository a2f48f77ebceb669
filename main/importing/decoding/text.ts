import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { UserError } from '../../../shared/model/errors';
import { systemDefaults } from '../../../shared/model/region';
import { remembering, share } from '../text/tally';
import { meaningOf } from '../vocabulary/look-up';

const SAMPLE_BYTES = 1 << 15;
const MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
/** Likeliest first. */
const LATIN = ['windows-1252', 'windows-1250', 'macintosh', 'cp850', 'windows-1254'];
const OTHER_SCRIPTS = ['windows-1251', 'windows-1256', 'windows-1253', 'gb18030', 'shift_jis', 'big5', 'euc-kr'];
/** What a wrong code page makes of accented words: symbols among letters, and capitals inside words. */
const GARBLED = /\uFFFD|\p{L}[^\p{L}\0-\x7f’–—\u00A0°º]|[^\p{L}\0-\x7f‘’–—\u00A0]\p{L}|\p{Ll}(?![A-Z])\p{Lu}/gu;
/** What a code page of another script makes of Western words: its letters among theirs, or none at all. */
const GARBLED_SCRIPT = /\uFFFD|[a-z][^\P{L}\p{sc=Latin}]|[\uFF61-\uFF9F\p{Co}]/gu;
const LANGUAGES = {
  gb18030: 'zh',
  shift_jis: 'ja',
  'euc-kr': 'ko',
  'windows-874': 'th',
  'windows-1250': 'pl cs sk hu sl hr ro',
  'windows-1251': 'ru uk bg be mk sr',
  'windows-1253': 'el',
  'windows-1254': 'tr az',
  'windows-1255': 'he',
  'windows-1256': 'ar fa ur',
};

const UTF8_OR_STRAY = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;

export function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function unmarkedUtf16(sample: Buffer): string | undefined {
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < sample.length / 8 || Math.min(...zeros) > Math.max(...zeros) / 10) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function bestBy(encodings: string[], score: (encoding: string) => number): string {
  const scores = encodings.map(score);
  return encodings[scores.indexOf(Math.max(...scores))];
}

/** The code page in which Windows saves text for a language, where that is not the Western one. */
function codePageOf(locale: string): string | undefined {
  const { language, script } = new Intl.Locale(locale).maximize();
  return script === 'Hant'
    ? 'big5'
    : Object.entries(LANGUAGES).find(([, list]) => list.split(' ').includes(language))?.[0];
}

/**
 * Headings that are known count first, and then the computer's own code page if it makes sense of the text.
 * Detectors misjudge short Western files, so they are trusted only where whole words lie outside ASCII.
 */
function codePage(bytes: Buffer, locale: string): string {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const sample = bytes.subarray(Math.max(0, first - 100), first + SAMPLE_BYTES);
  const runs = sample.toString('latin1').match(/[\x80-\xff]+/g) ?? [];
  const inWords = runs.filter((run) => run.length >= 3).length > runs.length / 3;
  const detected = (inWords ? analyse(Buffer.from(runs.join(' '), 'latin1')) : [])
    .map(({ name }) => name.toLowerCase())
    .filter((name) => iconv.encodingExists(name) && !/^utf|^ascii|^iso-8859-[129]$|^windows-125[024]/.test(name));
  const own = [codePageOf(locale) ?? []].flat();
  const likeliestFirst = [...own, ...(inWords ? detected.slice(0, 1) : LATIN), ...OTHER_SCRIPTS];
  return bestBy(likeliestFirst, (encoding) => {
    // The sample may end within a character.
    const text = iconv.decode(sample, encoding).slice(0, -1);
    const cells = text.slice(0, 1000).split(/[,;\t|"\r\n]/);
    const isLatin = LATIN.includes(encoding);
    const garbled = isLatin ? GARBLED : GARBLED_SCRIPT;
    // A stray symbol cuts a word in two, and one piece may be a heading.
    const isWhole = (cell: string): boolean => cell.search(garbled) < 0;
    const headings = cells.filter((cell) => /[^\0-\x7f]/.test(cell) && isWhole(cell) && meaningOf(cell)).length;
    const flaws = text.match(garbled)?.length ?? 0;
    const isUnlikely = isLatin ? inWords : !inWords && !own.includes(encoding);
    return (headings - (isUnlikely ? 0.5 : 0)) * runs.length * 4 - flaws;
  });
}

/** UTF-8 with a few bytes of a Windows code page in it, as hand edits leave, made whole; null for other text. */
function mendedUtf8(bytes: Buffer): Buffer | null {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const sample = [...bytes.toString('latin1', first, first + SAMPLE_BYTES).matchAll(UTF8_OR_STRAY)];
  if (share(sample, ([, stray]) => stray) >= 1 / 3) return null;
  const asUtf8 = remembering((stray) =>
    Buffer.from(iconv.decode(Buffer.from(stray, 'latin1'), LATIN[0])).toString('latin1'),
  );
  const pieces: Buffer[] = [];
  // In pieces that end between characters, so that a huge file of strays costs no more than its own size.
  for (let from = 0, to; from < bytes.length; from = to) {
    const gap = bytes.subarray(from + SAMPLE_BYTES, from + 2 * SAMPLE_BYTES).findIndex((byte) => byte < 0x80);
    to = from + SAMPLE_BYTES + Math.max(0, gap);
    const text = bytes
      .toString('latin1', from, to)
      .replace(UTF8_OR_STRAY, (whole, stray?: string) => (stray ? asUtf8(stray) : whole));
    pieces.push(Buffer.from(text, 'latin1'));
  }
  return Buffer.concat(pieces);
}

function declared(sample: Buffer): string | undefined {
  const name = /^\s*<[^]*?(?:charset|encoding)=["']?([\w-]+)/i.exec(sample.toString('latin1', 0, 2000))?.[1];
  return name && !/^utf/i.test(name) && iconv.encodingExists(name) ? name.toLowerCase() : undefined;
}

/** A byte-order mark comes first, then the officer's choice, valid UTF-8, a declaration, and last a guess. */
export function decodeText(
  data: Uint8Array,
  chosen?: string,
  locale: string = systemDefaults().locale,
): { text: string; encoding: string; guessed: boolean } {
  if (chosen && (!iconv.encodingExists(chosen) || /^(hex|base64)$/i.test(chosen))) {
    throw new UserError(`“${chosen}” is not an encoding that Sittings knows. Try utf-8 or windows-1252.`);
  }
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const known =
    MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0] ??
    chosen ??
    unmarkedUtf16(sample) ??
    (isUtf8(bytes) ? 'utf-8' : declared(sample));
  const mended = known ? null : mendedUtf8(bytes);
  if (mended) return { text: mended.toString(), encoding: 'utf-8', guessed: true };
  const encoding = known ?? codePage(bytes, locale);
  return { text: iconv.decode(bytes, encoding), encoding, guessed: !known };
}
