import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCombination, PRESETS, printCombination } from '../../../shared/model/combination';
import { explainCombination } from '../../../shared/model/combination-words';
import { UserError } from '../../../shared/model/errors';
import { combination } from './combinations';

const tidied = (text: string) => printCombination(parseCombination(text));

test('reads the paper’s notation, with the first primary as the priority', () => {
  expect(parseCombination('SD-HC(LE)')).toEqual({ kind: 'hierarchy', primaries: ['SD', 'HC'], secondary: 'LE' });
  expect(parseCombination('LWD')).toEqual({ kind: 'hierarchy', primaries: ['LWD'], secondary: null });
  expect(PRESETS.map(tidied)).toEqual(PRESETS);
  expect(tidied(' Evolved')).toBe('if SD < 3 then SD-LWD else HC-LWD');
});

test('takes any case, spacing and dash, as when copied from the paper', () => {
  expect(tidied(' sd–hc (le) ')).toBe('SD-HC(LE)');
  expect(tidied('IF sd<3\nTHEN sd−hc ELSE (hc)')).toBe('if SD < 3 then SD-HC else HC');
});

test('binds not before and, and and before or', () => {
  expect(tidied('if not SD < 2 or LE > 5 and FULL < 7.5% then SD else HC')).toBe(
    'if not SD < 2 or (LE > 5 and FULL < 7.5%) then SD else HC',
  );
});

test('reads back whatever it prints', async () => {
  const property = fc.property(combination(), (each) => {
    expect(parseCombination(printCombination(each))).toEqual(each);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ['', 'expected one of SD, HC, LD, LWD, LE, but it ends there'],
  ['SD-XY', 'but found “XY”'],
  ['SD-HC(SD)', 'SD is used twice'],
  ['SD-HC(LE', 'expected “)”'],
  ['SD HC', 'expected nothing more, but found “HC”'],
  ['if SD < 3 then HC', 'expected “else”'],
  ['if SD = 3 then HC else SD', 'expected “<” or “>”, but found “=”'],
  ['if FULL < 3 then HC else SD', 'expected “%”'],
  ['('.repeat(100_000), 'at most 2000 characters'],
])('names the fault in bad text %#', (text, fault) => {
  expect(() => parseCombination(text)).toThrow(UserError);
  expect(() => parseCombination(text)).toThrow(fault);
});

test('explains a tree as rules in order', () => {
  const lines = explainCombination(
    parseCombination('if SD < 3 and FULL > 10% then SD-LE(LD) else if LE > 90 then LE else HC'),
  );
  expect(lines.map(({ depth, text }) => '  '.repeat(depth) + text)).toEqual([
    'First, if the exam has under 3 free periods left and the timetable is over 10% done:',
    '  Take the exam with the fewest free periods left. In a tie, the one with the most students, then the most exams it could clash with.',
    'Next, if the exam has over 90 students:',
    '  Take the exam with the most students.',
    'Then the rest:',
    '  Take the exam with the most risk of crowding its students.',
  ]);
});
