import type { Dataset } from '../../../shared/model/dataset';
import { isMostlyFixed } from '../../../shared/model/fixed-dates';
import type { ParsedEnrolments, Person } from '../reading/parsed-enrolments';
import { isCodeLike, itemsOf, withoutSection } from '../values/codes';
import { bareId, keyOf } from '../../../shared/model/text-keys';
import { commonest, share, tally } from '../text/tally';
import { quoted, someOf } from '../text/words';

// What looks wrong in enrolments that could all be read. Nothing here changes them.

const MANY_EXAMS = 15;
const TOO_MANY_EXAMS = 40;
const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)';
const DATE = new RegExp(
  `^(\\d\\d?[-. ]+${MONTH}(-\\d+)?|${MONTH}-\\d\\d|\\d{4}-\\d\\d-\\d\\d|\\d\\d?[/.]\\d\\d?[/.](19|20)\\d\\d)$`,
  'i',
);

type Suspicion = [sentence: string, found: string[]];

export function sentencesOf(findings: Suspicion[]): string[] {
  return findings.filter(([, found]) => found.length > 0).map(([sentence, found]) => `${sentence}: ${someOf(found)}.`);
}

function overloaded({ rosters }: ParsedEnrolments): string[] {
  const loads = new Map<Person, number>();
  for (const { people } of rosters.values())
    for (const person of people.keys()) loads.set(person, (loads.get(person) ?? 0) + 1);
  const median = Int32Array.from(loads.values()).sort()[(loads.size - 1) >> 1];
  const many = [...loads].filter(([, load]) => load > Math.max(MANY_EXAMS, 2.5 * median) || load >= TOO_MANY_EXAMS);
  return many.sort((a, b) => b[1] - a[1]).map(([{ student }, load]) => `${student.id} has ${load} exams`);
}

function isGlued(code: string, { rosters }: ParsedEnrolments): boolean {
  const key = keyOf(code.slice(0, 200));
  if (/^(\p{L}{2,6}\d{3,5}){2,}$/u.test(key) || itemsOf(code).filter(isCodeLike).length > 1) return true;
  for (let at = 3; at <= Math.min(key.length - 3, 20); at++) {
    if (rosters.has(key.slice(0, at)) && rosters.has(key.slice(at))) return true;
  }
  return false;
}

/** The codes that agree once `blur` has done its work on them. */
function lookAlikes(codes: string[], blur: (code: string) => string): string[][] {
  return [...Map.groupBy(codes, (code) => keyOf(blur(code))).values()].filter((group) => group.length > 1);
}

/** Codes that differ in punctuation, in O for 0, or in the order of letters that no other code has. */
function nearlyAlike(codes: string[]): string[][] {
  const subjectOf = (code: string): string => keyOf(code).replace(/\P{L}[^]*/u, '');
  const subjects = tally(codes.map(subjectOf));
  const misread = (code: string): string =>
    keyOf(code)
      .replace(/[^\p{L}\d]/gu, '')
      .replace(/O(?=\d)|(?<=\d)O/g, '0')
      .replace(/(?<=\d)[IL](?=\d)/g, '1')
      .replace(/(^|\D)0+/g, '$1');
  const mistyped = (code: string): string =>
    keyOf(code).replace(/^\p{L}{3,8}(?=\d)/u, (subject) => [...subject].sort().join(''));
  const hasStray = (group: string[]): boolean => group.some((code) => subjects.get(subjectOf(code)) === 1);
  return [...lookAlikes(codes, misread), ...lookAlikes(codes, mistyped).filter(hasStray)];
}

function sections(codes: string[], { rosters }: ParsedEnrolments): string[][] {
  return lookAlikes(codes, withoutSection).filter((group) => {
    const people = group.flatMap((code) => [...(rosters.get(keyOf(code))?.people.keys() ?? [])]);
    return new Set(people).size === people.length;
  });
}

function lostZeros(ids: string[]): Suspicion {
  const numeric = ids.filter((id) => /^\d+$/.test(id));
  const padded = commonest(numeric.filter((id) => id.startsWith('0')).map((id) => id.length));
  const usual = padded ?? commonest(numeric.map((id) => id.length)) ?? 0;
  const isFixed = padded !== undefined || (usual >= 6 && share(numeric, (id) => id.length === usual) > 0.7);
  const short = isFixed ? numeric.filter((id) => id.length < usual) : [];
  const twins = numeric.some((id) => id.length !== usual)
    ? [...Map.groupBy(numeric, bareId).values()].filter((group) => group.length > 1)
    : [];
  return twins.length > 0
    ? [
        'Some ids differ only in leading zeros, and are read as different students unless you join them',
        twins.map((group) => group.join(' and ')),
      ]
    : ['Some ids are shorter than the others, and may have lost their leading zeros', short];
}

/** The few without a digit, or with several words, among many of the usual sort. */
function unlikeTheRest(values: string[]): string[] {
  const odd = values.filter((value) => !/\d/.test(value) || / .* |[,;]/.test(value));
  return odd.length <= values.length / 4 ? odd.map(quoted) : [];
}

function differing({ rosters }: ParsedEnrolments, field: 'title' | 'minutes'): string[] {
  return [...rosters.values()].flatMap(({ code, details }) => {
    const values = [...(details[field]?.keys() ?? [])].slice(0, 3);
    return values.length > 1 ? `${code} (${values.join('; ')})` : [];
  });
}

export function suspicionsOf(parsed: ParsedEnrolments, { courses }: Dataset): string[] {
  const codes = [...parsed.rosters.values()].map(({ code }) => code);
  const ids = parsed.people.map(({ student }) => student.id);
  const pairs = (groups: string[][]): string[] => groups.map((group) => group.slice(0, 3).map(quoted).join(' and '));
  return sentencesOf([
    ['Some students have far more exams than usual, and may be staff or test accounts', overloaded(parsed)],
    [
      'Some codes look like two glued together, and are read as one exam',
      codes.filter((code) => isGlued(code, parsed)).map(quoted),
    ],
    ['Some codes are nearly identical, and are read as different exams', pairs(nearlyAlike(codes))],
    [
      'Some codes look like sections of one course, and are different exams unless you merge sections',
      // A board's tiers of one paper have such codes.
      isMostlyFixed(courses) ? [] : pairs(sections(codes, parsed)),
    ],
    [
      'Some codes look like dates, which Excel makes of codes such as MAR1',
      codes.filter((code) => DATE.test(code)).map(quoted),
    ],
    ['Some codes are unlike the others', unlikeTheRest(codes)],
    lostZeros(ids),
    [
      'Some ids differ only in leading zeros, and are read as one student',
      parsed.joined.map((pair) => pair.join(' as ')),
    ],
    ['Some student ids are unlike the others', unlikeTheRest(ids)],
    ['Some exams come with more than one title, and have the commonest', differing(parsed, 'title')],
    ['Some exams come with more than one duration, and have the longest', differing(parsed, 'minutes')],
    [
      'Some ids come with more than one name',
      [...parsed.misnamed].map(([{ student }, name]) => `${student.id} (${student.name}; ${name})`),
    ],
  ]);
}
