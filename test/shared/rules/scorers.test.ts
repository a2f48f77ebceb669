import { describe, expect, test } from 'vitest';
import { calendarOf } from '../../../shared/dataset-edits/listed-periods';
import type { Dataset } from '../../../shared/model/dataset';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import { type Rule, ruleSchema } from '../../../shared/model/rule';
import type { Timetable } from '../../../shared/model/timetable';
import { problemsOf } from '../../../shared/rules/evaluate';
import { invigilationOf, invigilatorsFor } from '../../../shared/model/staff';
import { partsOf, RULE_FORMS, sentenceOf } from '../../../shared/rules/sentences';
import { at, days, example } from '../../support/examples';
import { evaluated, measured, seated } from '../../support/timetables';

/** The count, then each breach as `exams: students`. */
function found(data: IndexedDataset, timetable: Timetable, kind: string): (string | number)[] {
  const finding = evaluated(data, timetable).findings.find((each) => each.kind === kind)!;
  const breaches = finding.breaches();
  expect(new Set(finding.students)).toEqual(new Set(breaches.flatMap((breach) => breach.students())));
  for (const breach of breaches) expect(breach.sentence()).toMatch(/^\S.* .*\.$/);
  const codes = (exams: number[]) => exams.map((exam) => data.exams[exam].code).join('');
  const ids = (students: number[]) => students.map((student) => data.students[student].id).join('');
  return [finding.count, ...breaches.map((breach) => `${codes(breach.exams)}: ${ids(breach.students())}`)];
}

// Monday has A at 09:00, B at 13:00 and C at 17:00; D is on Tuesday and E on Wednesday at 09:00,
// and F on Friday at 13:00, with G. All last two hours, but an hour more for y.
const EXAMS = { A: ['x', 'y'], B: ['x', 'y'], C: ['x'], D: ['x', 'z'], E: ['x'], F: ['z'], G: ['v', 'w', 'y'] };
const PLACES = { A: 0, B: 1, C: 2, D: 3, E: 6, F: 13, G: 13 };
const STUDENTS = [
  { id: 'y', extraTimePercent: 50 },
  { id: 'z', unavailable: ['2027-01-15', '2027-01-12 13:00'] },
];
const ROOMS = [
  { name: 'Hall', seats: 4, layout: { rows: 1, columns: 4 } },
  { name: 'Lab', seats: 2, building: 'Annexe', invigilators: 2 },
];

const CASES: [object, ...(string | number)[]][] = [
  [{ kind: 'spread' }, 1067 + 325 + 16, 'ABCDE: x', 'ABG: y', 'DF: z'],
  [{ kind: 'proximity' }, 75 + 16, 'ABCDE: x', 'ABG: y'],
  [{ kind: 'max-per-day', max: 1 }, 4, 'ABC: x', 'BC: x', 'AB: y'],
  [{ kind: 'max-per-day', max: 2 }, 1, 'ABC: x'],
  [{ kind: 'max-in-days', max: 2, days: 2 }, 4, 'ABCD: x', 'BCD: x'],
  [{ kind: 'max-in-periods', max: 2, periods: 3 }, 2, 'ABC: x', 'BCD: x'],
  [{ kind: 'max-in-hours', max: 2, hours: 22 }, 2, 'ABC: x', 'BCD: x'],
  [{ kind: 'max-in-hours', max: 2, hours: 21.9 }, 1, 'ABC: x'],
  [{ kind: 'max-in-hours', max: 1, hours: 6 }, 2, 'AB: x', 'BC: x'],
  [{ kind: 'no-back-to-back' }, 3, 'AB: x', 'BC: x', 'AB: y'],
  [{ kind: 'no-two-apart-in-a-day' }, 1, 'AC: x'],
  [{ kind: 'no-evening-then-morning', evening: '17:00' }, 1, 'CD: x'],
  [{ kind: 'no-evening-then-morning', evening: '17:01' }, 0],
  [{ kind: 'min-rest', hours: 2 }, 1, 'AB: y'],
  [{ kind: 'max-days-running', days: 1 }, 2, 'ABCD: x', 'DE: x'],
  [{ kind: 'max-days-running', days: 3 }, 0],
  [{ kind: 'max-hours-per-day', hours: 5 }, 2, 'ABC: x', 'AB: y'],
  [{ kind: 'max-hours-per-day', hours: 6 }, 0],
  [{ kind: 'max-hours-per-day', hours: 1 }, 2, 'ABC: x', 'AB: y'],
  [{ kind: 'barred-times' }, 1, 'F: z'],
  [{ kind: 'same-period', exams: ['F', 'G', 'E'] }, 2, 'FE: zx', 'GE: vwyx'],
  [{ kind: 'different-period', exams: ['F', 'G', 'E'] }, 1, 'FG: zvwy'],
  [{ kind: 'same-day', exams: ['B', 'C', 'E'] }, 2, 'BE: xy', 'CE: x'],
  [{ kind: 'days-apart', exams: ['C', 'D', 'E'], days: 2 }, 2, 'CD: xz', 'DE: xz'],
  [{ kind: 'in-order', exams: ['A', 'E', 'C', 'unknown'] }, 1, 'EC: x'],
  [{ kind: 'in-order', exams: ['F', 'G'] }, 1, 'FG: zvwy'],
  [{ kind: 'straight-after', exams: ['A', 'B', 'C', 'D'] }, 1, 'CD: xz'],
  [{ kind: 'allowed-periods', exams: ['A', 'B', 'E'], times: ['2027-01-11 09:00', '2027-01-13'] }, 1, 'B: xy'],
  [{ kind: 'barred-periods', exams: ['A', 'B', 'E'], times: ['2027-01-11/13:00'] }, 1, 'B: xy'],
  [{ kind: 'exams-early', exams: ['D', 'E', 'F'], days: 2 }, 4, 'E: x', 'F: z'],
  [{ kind: 'large-exams-early', largest: 3, lastPeriods: 14 }, 2, 'G: vwy', 'B: xy'],
  [{ kind: 'max-seats-per-period', max: 2 }, 2, 'FG: zvwy'],
  [{ kind: 'required-rooms', exams: ['F', 'G'], rooms: ['Lab'] }, 2, 'F: z', 'G: vw'],
  [{ kind: 'room-to-itself', exams: ['A', 'G'] }, 1, 'G: vw'],
  [{ kind: 'one-room' }, 1, 'G: vwy'],
  [{ kind: 'no-mixed-durations' }, 1, 'FG: zvw'],
  [{ kind: 'alternate-papers' }, 0],
  [{ kind: 'no-small-parts', least: 3 }, 3, 'G: vw', 'G: y'],
  [{ kind: 'one-building' }, 1, 'G: vwy'],
  [{ kind: 'few-periods' }, 6, 'A: xy', 'B: xy', 'C: x', 'D: xz', 'E: x', 'FG: zvwy'],
  [{ kind: 'few-rooms' }, 7, 'A: ', 'B: ', 'C: ', 'D: ', 'E: ', 'FG: ', 'G: '],
  [{ kind: 'few-invigilators' }, 8, 'A: ', 'B: ', 'C: ', 'D: ', 'E: ', 'FG: ', 'G: '],
  // It has no staff: test/shared/rota has that.
  [{ kind: 'enough-staff' }, 0],
  [{ kind: 'gather-extra-time' }, 3, 'A: ', 'B: ', 'G: '],
  [{ kind: 'early-in-the-day' }, 2 + 2 + 1 + 3, 'B: xy', 'C: x', 'F: z', 'G: vwy'],
  // The week has no large exam and no busy period: running-costs.test.ts has those.
  [{ kind: 'even-seats' }, 0],
  [{ kind: 'large-exams-not-last' }, 0],
];

function week(rules: Rule[]): [IndexedDataset, Timetable] {
  const data = example({ ...EXAMS, F: { students: ['z'], minutes: 60 } }, { students: STUDENTS, rooms: ROOMS, rules });
  const split = [
    { room: 'Hall', seats: 2 },
    { room: 'Lab', seats: 1 },
  ];
  const rooms = (exam: string) => (exam === 'G' ? split : [{ room: 'Hall' }]);
  return [
    data,
    seated(
      data,
      at(data, PLACES).map((booking) => ({ ...booking, rooms: rooms(booking.exam) })),
    ),
  ];
}

describe('each rule counts its breaches and names who suffers', () => {
  test.each(CASES)('%j', (fields, ...expected) => {
    const rule = ruleSchema.parse({ ...fields, must: false, weight: 3 });
    const [data, timetable] = week([rule]);
    expect(found(data, timetable, rule.kind)).toEqual(expected);
    expect(evaluated(data, timetable).points).toBe(3 * Number(expected[0]));
  });

  test('every kind has a case and a sentence', () => {
    const kinds = ruleSchema.options.map((option) => option.shape.kind.value).sort();
    expect([...new Set(CASES.map(([rule]) => (rule as Rule).kind))].sort()).toEqual(kinds);
    expect(RULE_FORMS.map((form) => ruleSchema.parse(form.example).kind).sort()).toEqual(kinds);
  });

  test('a broken must costs no points, and is told in a sentence', () => {
    const evaluation = evaluated(...week([{ kind: 'min-rest', hours: 2, must: true }]));
    expect(evaluation).toMatchObject({ feasible: false, points: 0, unplaced: [] });
    expect(problemsOf(evaluation)).toEqual([
      'Broken must “No student has an exam at a time barred to them”: Student z has F (Fri 15 Jan 13:00).',
      'Broken must “Every student has at least 2 hours of rest between exams”: Student y has A (Mon 11 Jan 09:00) and B (Mon 11 Jan 13:00).',
    ]);
  });
});

describe('what is asked of every timetable', () => {
  const calendar = days(1, ['09:00+90', '09:00', '11:00']);
  const students = [{ id: 'y', extraTimePercent: 25 }];

  /** Each exam as its period, then its seats as `room seat student`. */
  function placed(parts: Partial<Dataset>, places: Record<string, [number, ...string[]]>): [IndexedDataset, Timetable] {
    const exams = { A: ['x', 'y'], B: { students: ['z'], expected: 2, minutes: 100 } };
    const data = example(exams, { calendar, students, rooms: ROOMS, ...parts });
    const placements = Object.entries(places).map(([exam, [period, ...seats]]) => ({
      exam,
      period: data.periods[period].id,
      rooms: seats
        .map((text) => text.split(' '))
        .map(([room, seat, student = null]) => ({ room, seats: [{ seat: Number(seat), student }] })),
    }));
    return [data, { placements, alternativeTimes: [] }];
  }

  test('clashes go by the clock, with extra time, and an alternative time mends one', () => {
    const data = example({ A: ['x', 'y'], B: ['x', 'y'] }, { calendar, students });
    const clashes = (A: number, B: number) => found(data, seated(data, at(data, { A, B })), 'clash');
    expect([clashes(0, 1), clashes(1, 2), clashes(0, 2)]).toEqual([[2, 'AB: x', 'AB: y'], [1, 'AB: y'], [0]]);
    const alternativeTimes = [
      { student: 'y', exam: 'A', period: data.periods[0].id, room: null, seat: null, note: '', fixed: true },
    ];
    expect(evaluated(data, seated(data, at(data, { A: 1, B: 2 }), { alternativeTimes })).feasible).toBe(true);
  });

  test('an exam fits its period, though extra time may run past it', () => {
    expect(found(...placed({}, { B: [0] }), 'too-long')).toEqual([1, 'B: z']);
    expect(found(...placed({ students: [{ id: 'z', extraTimePercent: 100 }] }, { B: [1] }), 'too-long')).toEqual([0]);
  });

  test('everyone has exactly one seat in a room that exists, and the expected have theirs', () => {
    expect(found(...placed({}, { A: [0] }), 'unseated')).toEqual([2, 'A: xy']);
    expect(found(...placed({}, { A: [0, 'Hall 1 x', 'Lab 1 x', 'Gone 1 y'] }), 'unseated')).toEqual([
      2,
      'A: y',
      'A: x',
    ]);
    expect(found(...placed({}, { B: [1, 'Hall 1 z'] }), 'unseated')).toEqual([1, 'B: ']);
    expect(found(...placed({}, { B: [1, 'Hall 1 z', 'Hall 2'] }), 'unseated')).toEqual([0]);
  });

  test('a seat is held through its own student’s extra time only', () => {
    const after = (seat: string) => placed({}, { A: [1, 'Hall 1 x', 'Hall 2 y'], B: [2, seat] });
    expect(found(...after('Hall 1 z'), 'seat-given-twice')).toEqual([0]);
    expect(found(...after('Hall 2 z'), 'seat-given-twice')).toEqual([1, 'B: z']);
  });

  test('rooms are not over full, and are open until the last student leaves', () => {
    expect(found(...placed({}, { A: [0, 'Lab 2 x', 'Lab 3 y'] }), 'over-capacity')).toEqual([1, 'A: y']);
    const rooms = [{ name: 'Hall', seats: 4, unavailable: ['2027-01-11 11:00'] }];
    const timetable = placed({ rooms }, { A: [1, 'Hall 2 y'], B: [2, 'Hall 1 z'] });
    expect(found(...timetable, 'room-unavailable')).toEqual([2, 'A: y', 'B: z']);
  });

  test('separate students sit only among their like, and their room is not a split', () => {
    const parts: Partial<Dataset> = {
      students: [{ id: 'y', separateRoom: true }],
      rules: [{ kind: 'one-room', must: true }],
    };
    const A: [number, ...string[]] = [0, 'Hall 1 x', 'Lab 1 y'];
    expect(evaluated(...placed(parts, { A, B: [2, 'Lab 1 z', 'Lab 2'] })).feasible).toBe(true);
    expect(found(...placed(parts, { A, B: [1, 'Lab 2 z'] }), 'not-separate')).toEqual([1, 'A: y']);
    expect(found(...placed(parts, { A: [0, 'Hall 1 x', 'Hall 2 y'] }), 'not-separate')).toEqual([1, 'A: y']);
  });

  test('a period’s penalty is charged per exam, and a room’s per exam and room', () => {
    const priced = calendarOf([{ date: '2027-01-11', start: '09:00', minutes: 120, penalty: 100 }]);
    const rooms = ROOMS.map((room) => ({ ...room, penalty: room.seats }));
    const timetable = placed({ calendar: priced, rooms }, { A: [0, 'Hall 1 x', 'Lab 1 y'], B: [0, 'Hall 2 z'] });
    expect(evaluated(...timetable).points).toBe(200 + 4 + 2 + 4);
  });

  test('an exam whose period has gone is unplaced', () => {
    const placements = [{ exam: 'A', period: 'gone', rooms: [] }];
    expect(evaluated(example({ A: ['x'] }), { placements, alternativeTimes: [] })).toMatchObject({
      feasible: false,
      unplaced: [0],
    });
  });
});

test('quality is told in students', () => {
  const [data, timetable] = week([]);
  const quality = measured(data, timetable);
  const names = ({ students }: { students: number[] }) => students.map((student) => data.students[student].id).join('');
  const { clashes, backToBack, twoInADay, threeInADay } = quality;
  expect([clashes, backToBack, twoInADay, threeInADay].map(names)).toEqual(['', 'xy', 'xy', 'x']);
  expect(quality.gaps.map((gap) => gap.count)).toEqual([3, 2, 0, 1, 1, 0, 0, 0]);
  expect(quality.gaps.map(names)).toEqual(['xy', 'x', '', 'z', 'y', '', '', '']);
  expect(quality.seatsPerPeriod).toEqual([2, 2, 1, 2, 0, 0, 1, 0, 0, 0, 0, 0, 0, 4, 0]);
  expect(quality.carterCost).toBe((75 + 16) / 5);
});

test('invigilators are the room’s own figure, or one for every 30 students', () => {
  expect([0, 1, 30, 31].map((students) => invigilatorsFor(ROOMS[0], students, invigilationOf({})))).toEqual([
    0, 1, 1, 2,
  ]);
  expect(
    [0, 200].map((students) => invigilatorsFor({ ...ROOMS[0], invigilators: 3 }, students, invigilationOf({}))),
  ).toEqual([0, 3]);
});

test('a rule reads as a sentence whose words agree with its blanks', () => {
  const rule: Rule = { kind: 'max-in-hours', max: 1, hours: 24, must: true };
  const parts = partsOf(rule).map((part) => (typeof part === 'string' ? part : `[${part.field}]`));
  expect(parts.join('')).toBe('No student has more than [max] exam in [hours] hours');
  const rules: Rule[] = [
    { kind: 'one-room', must: true },
    { kind: 'allowed-periods', exams: ['A', '{B|$1}'], times: ['2027-01-12', '2027-01-11/09:00'], must: true },
  ];
  expect(rules.map((each) => sentenceOf(each, example({})))).toEqual([
    'Every exam is held in one room',
    'A and {B|$1} are held only on Tue 12 Jan or Mon 11 Jan 09:00',
  ]);
});
