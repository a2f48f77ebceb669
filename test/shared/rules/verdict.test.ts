import { expect, test } from 'vitest';
import { newFaults } from '../../../main/importing/review/breakage';
import { mergesUndoneBy } from '../../../shared/dataset-edits/courses';
import { removeStudent } from '../../../shared/dataset-edits/enrolments';
import { withAnswer } from '../../../shared/dataset-edits/questions';
import { indexDataset, type IndexedDataset } from '../../../shared/model/indexed-dataset';
import { TOPICS } from '../../../shared/model/open-question';
import type { Question } from '../../../shared/model/question';
import { CATALOGUE } from '../../../shared/reports/catalogue';
import { reportSourceOf } from '../../../shared/reports/context';
import { blankLetterhead } from '../../../shared/reports/input';
import { diagnose } from '../../../shared/rules/diagnose';
import { evaluate, problemsOf } from '../../../shared/rules/evaluate';
import { openQuestionsOf } from '../../../shared/rules/questions/open-questions';
import { verdictOf } from '../../../shared/rules/verdict';
import { seat } from '../../../shared/seating/seat';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { withoutUnresolved } from '../../../shared/timetable/unresolved';
import { at, example, people } from '../../support/examples';
import { solveHere } from '../../support/solving';

const HALL = [{ name: 'Hall', seats: 50 }];
const NUMBERED = { kind: 'numbered', count: 9 } as const;

/** Each exam on a day of its own, three days after the last. */
function spaced(data: IndexedDataset) {
  const places = Object.fromEntries(data.exams.map(({ code, index }) => [code, (index * 8) % data.periods.length]));
  return seat(data, at(data, places));
}

const reasons = (timetable) => verdictOf(timetable).reasons.map(({ words }) => words);
const topics = (data: IndexedDataset) => openQuestionsOf(data).map(({ topic }) => topic);

function answered(data: IndexedDataset, label?: string): IndexedDataset {
  return indexDataset({ ...data.dataset, ...withAnswer(data, openQuestionsOf(data), label) });
}

test('a timetable is complete, or says each thing that stands in the way', () => {
  const data = example({ A: ['s', 't'], B: ['s'], C: ['t'] });
  expect(verdictOf(spaced(data))).toEqual({ complete: true, reasons: [], clashesKnown: true });
  expect(reasons(seat(data, at(data, { A: 0, B: 0 })))).toEqual(['1 exam unplaced', '1 student with a clash']);
});

test('an alternative time kept from another timetable must be confirmed', () => {
  const data = example({ A: ['s', 't'] });
  const alternative = {
    student: 's',
    exam: 'A',
    period: data.periods[1].id,
    room: null,
    seat: null,
    note: '',
    fixed: true,
  };
  const timetable = resolveTimetable(data, {
    ...spaced(data).stored,
    alternativeTimes: [{ ...alternative, carried: true }],
  });
  expect(reasons(timetable)).toEqual(['1 alternative time to confirm']);
  expect(verdictOf(withoutUnresolved(timetable)).complete).toBe(true);
});

test('without enrolments nothing is complete, whatever is answered, and no document counts clashes', () => {
  const data = answered(example({ A: { students: [], expected: 30 }, B: { students: [], expected: 30 } }));
  expect(topics(data)).toEqual([TOPICS.noEnrolments]);
  const context = reportSourceOf(blankLetterhead(data), spaced(data));
  expect(verdictOf(context.timetable)).toMatchObject({ complete: false, clashesKnown: false });
  const summary = JSON.stringify(CATALOGUE.summary.make(context).parts[0]());
  expect(summary).toContain('cannot be known');
  expect(summary).not.toContain('with a clash');
});

test('exams that expect students and have none are one question, whose answer holds for those exams only', () => {
  const awaited = { students: [], expected: 30 };
  const data = example({ A: ['s'], B: awaited, C: awaited, D: { ...awaited, mode: 'window' } });
  expect(openQuestionsOf(data)).toMatchObject([{ keys: ['B', 'C'] }]);
  const { dataset } = answered(data, 'Their students sit nothing else');
  expect(verdictOf(spaced(indexDataset(dataset))).complete).toBe(true);
  const later = indexDataset({ ...dataset, courses: [...dataset.courses, { code: 'E', ...awaited }] });
  expect(openQuestionsOf(later)).toMatchObject([{ keys: ['E'] }]);
});

const EXAMS = { A: ['s'], B: ['t'], NONE: { students: ['s'], noExam: true }, WEB: { students: ['u'], mode: 'online' } };

test.for([
  ['an exam that is gone', { kind: 'days-apart', days: 2, exams: ['A', 'GONE'] }, {}],
  ['a course with no exam', { kind: 'barred-periods', exams: ['NONE'], times: ['2027-01-12'] }, {}],
  ['a period that is gone', { kind: 'barred-periods', exams: ['A'], times: ['2027-01-12/lost'] }, {}],
  ['a room that is gone', { kind: 'required-rooms', exams: ['A'], rooms: ['Annex'] }, {}],
  ['rooms for an exam that uses none', { kind: 'required-rooms', exams: ['WEB'], rooms: ['Hall'] }, { rooms: HALL }],
  ['staff that there are not', { kind: 'enough-staff' }, { rooms: HALL }],
  ['rooms that there are not', { kind: 'one-room' }, {}],
  ['layouts that there are not', { kind: 'alternate-papers' }, { rooms: HALL }],
  ['days among numbered periods', { kind: 'max-per-day', max: 1 }, { calendar: NUMBERED }],
  ['dates among numbered periods', { kind: 'barred-periods', exams: ['A'], times: ['Monday'] }, { calendar: NUMBERED }],
])('a must about %s is not counted as kept, until it is deleted', ([, rule, parts]) => {
  const data = example(EXAMS, { ...parts, rules: [{ ...rule, must: true }] });
  expect(reasons(spaced(data))).toEqual(['1 open question']);
  expect(evaluate(spaced(data)).findings.at(-1)).toMatchObject({ count: 0, applies: false });
  expect(topics(answered(data))).toEqual([TOPICS.must]);
  expect(verdictOf(spaced(answered(data, 'Delete the rule'))).complete).toBe(true);
  expect(topics(example(EXAMS, { ...parts, rules: [{ ...rule, must: false }] }))).toEqual([]);
});

test('a name that is gone can be taken out of a must, where enough is left', () => {
  const link = (...exams: string[]) => ({ kind: 'same-day', must: true, exams });
  const data = example(EXAMS, { rules: [link('A', 'GONE'), link('A', 'GONE', 'B')] });
  expect(answered(data, 'Keep the rule for the rest').rules).toEqual([link('A', 'GONE'), link('A', 'B')]);
});

test.for([
  ['a kind of room, with no rooms', TOPICS.needs, { A: { students: ['s'], needs: ['computers'] } }, {}],
  ['reading time, with no length', TOPICS.readingTime, { A: { students: ['s'], readingMinutes: 15 } }, {}],
  ['a campus, where no room has one', TOPICS.campus, EXAMS, { rooms: HALL, students: [{ id: 's', campus: 'North' }] }],
  [
    'a barred date, with numbered periods',
    TOPICS.times,
    EXAMS,
    { calendar: NUMBERED, students: [{ id: 's', unavailable: ['2027-01-11'] }] },
  ],
  [
    'a closed room, with numbered periods',
    TOPICS.times,
    EXAMS,
    { calendar: NUMBERED, rooms: [{ ...HALL[0], unavailable: ['Friday'] }] },
  ],
])('%s is an open question', ([, topic, exams, parts]) => {
  expect(topics(example(exams, parts))).toEqual([topic]);
});

test.for([
  ['a separate room in an office with no rooms', { students: [{ id: 's', separateRoom: true, needs: ['laptop'] }] }],
  ['one campus for everyone', { rooms: HALL, students: ['s', 't', 'u'].map((id) => ({ id, campus: 'Main' })) }],
  [
    'a bar on a date without periods',
    { rules: [{ kind: 'barred-periods', must: true, exams: ['A'], times: ['2027-01-30'] }] },
  ],
  ['a must for a student who has left', { rules: [{ kind: 'no-back-to-back', must: true, students: ['left'] }] }],
])('nothing is asked about %s', ([, parts]) => {
  expect(topics(example(EXAMS, parts))).toEqual([]);
});

const MERGED = { A: ['s'], B: { students: ['t'], sitsWith: 'A' }, C: ['s'] };

test.for(['days-apart', 'different-period', 'in-order', 'straight-after'])(
  'a must of %s for two codes that are then merged is broken, and proved impossible',
  async (kind) => {
    const data = example(MERGED, { rules: [{ kind, must: true, days: 2, exams: ['A', 'B'] }] });
    expect(reasons(spaced(data))).toEqual(['1 must broken']);
    expect(problemsOf(evaluate(spaced(data)))[0]).toContain('A and B are merged into one exam');
    expect(diagnose(data)).toMatchObject([{ exams: [0], cause: expect.stringContaining('keeps them apart') }]);
    expect(reasons(resolveTimetable(data, await solveHere(data)))).toEqual(['1 exam unplaced']);
  },
);

test.for([
  ['keeps merged codes apart', { kind: 'days-apart', days: 2, exams: ['A', 'B'] }, false],
  ['names an exam that is gone', { kind: 'in-order', exams: ['A', 'GONE'] }, false],
  ['needs rooms, where there are none', { kind: 'room-to-itself' }, false],
  ['keeps merged codes together', { kind: 'same-day', exams: ['A', 'B'] }, true],
])('whether a preference that %s is said to hold', ([, rule, applies]) => {
  const timetable = spaced(example(MERGED, { rules: [{ ...rule, must: false, weight: 10 }] }));
  expect(evaluate(timetable).findings.at(-1)).toMatchObject({ kind: rule.kind, count: 0, applies });
  expect(verdictOf(timetable).complete).toBe(true);
});

test('merged codes keep a must that they sit together', () => {
  const data = example(MERGED, { rules: [{ kind: 'same-period', must: true, exams: ['A', 'B'] }] });
  expect(verdictOf(spaced(data)).complete).toBe(true);
});

test('giving a merged code no exam names the merge that it would undo', () => {
  const { courses } = example(MERGED).dataset;
  expect(['A', 'B', 'C'].map((code) => mergesUndoneBy(courses, new Set([code])))).toEqual([
    [['A', 'B']],
    [['A', 'B']],
    [],
  ]);
});

function asked(key: string, ...answers): Question {
  return { of: 'students', key, topic: 'Arrangements', text: 'It says “time for dyslexia”.', answers };
}

test('stored questions count while their item is there, and documents give only the count', () => {
  const data = example(EXAMS, {
    questions: [asked('s'), asked('t'), asked('left'), { ...asked('u'), answered: true }],
  });
  const context = reportSourceOf({ ...blankLetterhead(data), version: 1 }, spaced(data));
  expect(context.warning()).toBe('This timetable is not finished: 2 open questions.');
  expect(removeStudent(data.dataset, 's').questions.map(({ key }) => key)).toEqual(['t', 'left', 'u']);
  expect(answered(data).students).toEqual(data.students);
  expect(verdictOf(spaced(answered(data))).complete).toBe(true);
});

test('an import that leaves a question is not said to break nothing', () => {
  const [before, after] = [[asked('s')], [asked('s'), asked('t')]].map((questions) => example(EXAMS, { questions }));
  expect(newFaults(spaced(before).stored, after, before)).toMatchObject([{ title: 'New open questions', count: 1 }]);
});

test('an answer sets or takes away values, for one paper or all, or removes the item', () => {
  const questions = [
    asked('s', { label: 'Yes', set: { extraTimePercent: 25 }, papers: ['A'] }),
    asked('t', { label: 'Yes', set: { extraTimePercent: null, reader: true } }),
    asked('u', { label: 'Yes', remove: true }),
    { ...asked('B', { label: 'Yes', set: { minutes: 90 } }), of: 'courses' },
    asked('v', { label: 'No' }),
  ];
  const data = example({ ...MERGED, C: ['u', 'v'] }, { questions, students: [{ id: 't', extraTimePercent: 50 }] });
  const after = answered(data, 'Yes');
  expect(after.students).toEqual([
    { id: 's', exams: { A: { extraTimePercent: 25 } } },
    { id: 't', reader: true },
    { id: 'v' },
  ]);
  expect(after.dataset.courses).toMatchObject([{ minutes: 90 }, { minutes: 90 }, { students: ['v'] }]);
  expect(after.dataset.questions.map(({ key, answered }) => [key, !!answered])).toEqual([
    ['s', true],
    ['t', true],
    ['B', true],
    ['v', false],
  ]);
});

test('twenty thousand questions are answered together', () => {
  const ids = people('s', 20_000);
  const questions = ids.map((id) => asked(id, { label: 'Yes', set: { extraMinutes: 30 } }));
  const after = answered(example({ A: ids }, { questions }), 'Yes');
  expect([topics(after), after.students.every(({ extraMinutes }) => extraMinutes === 30)]).toEqual([[], true]);
});
