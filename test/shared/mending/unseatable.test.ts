import { describe, expect, test } from 'vitest';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import { diagnose } from '../../../shared/rules/diagnose';
import { evaluate } from '../../../shared/rules/evaluate';
import { verdictOf } from '../../../shared/rules/verdict';
import { seat } from '../../../shared/seating/seat';
import { changesBetween } from '../../../shared/timetable/changes';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { at, days, example, type GivenParts, people } from '../../support/examples';
import { mendHere, solveHere } from '../../support/solving';

const hall = { name: 'Hall', seats: 100 };
const offices = people('Office ', 2).map((name) => ({ name, seats: 1, separate: true }));
const calendar = days(2, ['09:00', '14:00']);
const exams = { A: people('a', 20), B: people('b', 20), C: ['a1', ...people('c', 20)] };
const homes = { A: 0, B: 0, C: 2 };
const scribes = (...ids: string[]) => ids.map((id) => ({ id, scribe: true }));

const WAYS = {
  Generate: (data: IndexedDataset) => solveHere(data, { steps: 3000, attempts: 3 }),
  Mend: (data: IndexedDataset) => mendHere(data, seat(data, at(data, homes)).stored),
};

describe.each([
  ['Generate', false],
  ['Generate', true],
  ['Mend', false],
  ['Mend', true],
] as const)('%s, with alternative times allowed: %s', (way, allowed) => {
  async function outcome(parts: GivenParts) {
    const data = example(exams, { calendar, alternativePolicy: { allowed }, ...parts });
    const timetable = resolveTimetable(data, await WAYS[way](data));
    const periods = timetable.periodOf.map((period) => period?.index);
    if (way === 'Mend') expect(periods).toEqual(Object.values(homes));
    const sentences = evaluate(timetable).broken.flatMap((finding) =>
      finding.breaches(9).map((each) => each.sentence()),
    );
    return { data, periods, sentences, reasons: verdictOf(timetable).reasons.map(({ words }) => words) };
  }

  test('a paper stays where the only room with computers is a separate one, and that is given as the cause', async () => {
    const rooms = [hall, { name: 'IT1', seats: 12, separate: true, tags: ['computers'] }];
    const { data, reasons, sentences } = await outcome({ rooms, students: [{ id: 'a1', needs: ['computers'] }] });
    const cause = 'the only room with “computers” is IT1, which is kept for students who need a separate room.';
    expect(reasons).toEqual(['1 student without a seat']);
    expect(sentences).toEqual(Array(2).fill(expect.stringContaining(`has no seat for student a1: ${cause}`)));
    expect(diagnose(data)).toMatchObject([
      {
        cause: `Student a1 cannot be seated for A and C: ${cause}`,
        remedy: 'Open IT1 to everyone, or give them a separate room.',
      },
    ]);
  });

  test('a paper stays where a student’s campus has no room', async () => {
    const { reasons, sentences } = await outcome({
      rooms: [{ ...hall, campus: 'City' }],
      students: [{ id: 'b1', campus: 'Coast' }],
    });
    expect(reasons).toEqual(['1 student without a seat']);
    expect(sentences).toEqual([expect.stringContaining('student b1: there is no room on the Coast campus.')]);
  });

  test('of three who must be alone, two have the offices and only the third is flagged', async () => {
    const { reasons, sentences } = await outcome({ rooms: [hall, ...offices], students: scribes('c1', 'c2', 'c3') });
    expect(reasons).toEqual(['1 student without a seat']);
    expect(sentences).toEqual([expect.stringMatching(/has no seat for student c\d: they need a room alone/)]);
  });

  test('two papers that are fixed together both stay, though they need more offices than there are', async () => {
    const { reasons, periods } = await outcome({
      rooms: [hall, ...offices],
      students: scribes('a2', 'b1', 'b2'),
      rules: [{ kind: 'allowed-periods', exams: ['A', 'B'], times: ['2027-01-11 09:00'], must: true }],
    });
    expect([reasons, periods.slice(0, 2)]).toEqual([['1 student without a seat'], [0, 0]]);
  });
});

test('every paper is placed where the one computer is wanted by more papers than there are periods', async () => {
  const courses = Object.fromEntries(people('P', 5).map((code) => [code, people(code, 5)]));
  const students = Object.values(courses).map(([id]) => ({ id, needs: ['computers'] }));
  const rooms = [hall, { name: 'IT1', seats: 1, tags: ['computers'], reserved: true }];
  const data = example(courses, { calendar, rooms, students });
  const timetable = resolveTimetable(data, await solveHere(data, { steps: 3000, attempts: 3 }));
  expect(verdictOf(timetable).reasons.map(({ words }) => words)).toEqual(['1 student without a seat']);
  const again = resolveTimetable(data, await mendHere(data, timetable.stored));
  expect(changesBetween(timetable, again)).toEqual({ exams: [], notices: [] });
});
