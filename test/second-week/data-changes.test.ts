import { describe, expect, test } from 'vitest';
import { merge } from '../../shared/dataset-edits/courses';
import { enrol } from '../../shared/dataset-edits/enrolments';
import { renameRoom } from '../../shared/dataset-edits/rooms';
import { previewOf } from '../../shared/editing/preview';
import { objectionsForStudent, withFixedAlternative } from '../../shared/editing/fixed-alternatives';
import { changeLabel, noticeText } from '../../shared/wording/notices';
import type { Dataset } from '../../shared/model/dataset';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { CATALOGUE, DOCUMENT_IDS } from '../../shared/reports/catalogue';
import { examTable, seatTable } from '../../shared/reports/lists';
import { sheetsOf } from '../../shared/reports/sheets';
import { evaluate } from '../../shared/rules/evaluate';
import { newlyBroken } from '../../shared/rules/newly-broken';
import { seat } from '../../shared/seating/seat';
import { attendancesOfStudent } from '../../shared/timetable/attendances';
import { changesBetween } from '../../shared/timetable/changes';
import { withPins } from '../../shared/timetable/edit';
import { type ResolvedTimetable, resolveTimetable } from '../../shared/timetable/resolve';
import { unresolvedIn, withoutUnresolved } from '../../shared/timetable/unresolved';
import { at, days, example, people } from '../support/examples';
import { contextOf } from '../support/reports';
import { solveHere } from '../support/solving';

const rooms = [
  { name: 'Hall', seats: 300 },
  { name: 'Lab', seats: 10 },
];

const under = ({ data, stored }: ResolvedTimetable, parts: Partial<Dataset>) =>
  resolveTimetable(indexDataset({ ...data.dataset, ...parts }), stored);
const mended = async ({ data, stored }: ResolvedTimetable, goal: 'mend' | 'generate' = 'mend') =>
  resolveTimetable(data, await solveHere(data, { goal, from: stored }));
const flags = (timetable: ResolvedTimetable) => unresolvedIn(timetable).map(({ kind }) => kind);
const broken = (timetable: ResolvedTimetable) => evaluate(timetable).broken.map(({ kind }) => kind);

describe('merging a course of 3 with one of 200', () => {
  const data = example(
    { BIG: { students: people('b', 200), title: 'Big' }, SMALL: { students: people('s', 3), title: 'Small' } },
    { rooms },
  );
  const [big, small] = data.dataset.courses;
  const apart = seat(data, at(data, { BIG: 0, SMALL: 4 }));

  test.each([
    ['the small one, pinned, into the large', withPins(apart, [data.exams[1]], true), big, small],
    ['the large one into the small', apart, small, big],
  ])('A4: moves 3 students, and pins nobody: %s', async (_, before, lead, joining) => {
    const merged = under(before, { courses: merge(data.dataset.courses, lead, joining) });
    expect(flags(merged)).toEqual(['superseded']);
    const after = await mended(merged);
    expect(changesBetween(before, after).notices.map(({ student, kind }) => `${student.id} ${kind}`)).toEqual([
      's1 time',
      's2 time',
      's3 time',
    ]);
    expect(changesBetween(before, after).exams).toMatchObject([{ code: 'SMALL', kind: 'moved', students: 3 }]);
    expect([...after.placed.values()]).toMatchObject([{ pinned: false }]);
  });

  test('A8: leaves each student their own code and title', () => {
    const merged = under(apart, { courses: merge(data.dataset.courses, big, small) });
    expect(attendancesOfStudent(merged, data.studentIndex.get('s1')!)).toMatchObject([
      { code: 'SMALL', title: 'Small' },
    ]);
  });

  test('unseats nobody if both were in one period', () => {
    const together = seat(data, at(data, { BIG: 0, SMALL: 0 }));
    const merged = under(together, { courses: merge(data.dataset.courses, big, small) });
    expect([changesBetween(together, merged).notices, broken(merged)]).toEqual([[], []]);
  });
});

describe('an alternative time', () => {
  const data = example(
    { A: { students: ['x', 'y'], minutes: 180 } },
    { rooms, calendar: days(3, ['09:00+180', '14:00+60']) },
  );
  const usual = seat(data, at(data, { A: 0 }));
  const alternativeAt = (period: number) =>
    withFixedAlternative(usual, 0, data.exams[0], { period: data.periods[period], room: null, note: 'Away' });

  test('A5: whose period is removed leaves its student without a time, through a mend, until the officer decides', async () => {
    const lost = under(alternativeAt(4), { calendar: days(2, ['09:00+180', '14:00+60']) });
    for (const timetable of [lost, await mended(lost), await mended(lost, 'generate'), withoutUnresolved(lost)]) {
      expect(attendancesOfStudent(timetable, 0)).toMatchObject([{ period: null, room: null }]);
      expect([broken(timetable), flags(timetable)]).toEqual([['special-sitting'], ['alternative-period']]);
    }
    const decided = withFixedAlternative(lost, 0, lost.data.exams[0], null);
    expect([broken(decided), flags(decided)]).toEqual([[], []]);
  });

  test('A5: is kept and flagged when a timetable is generated anew', async () => {
    const anew = await mended(alternativeAt(4), 'generate');
    expect(attendancesOfStudent(anew, 0)).toMatchObject([
      { period: { index: 4 }, alternative: { note: 'Away' }, seat: 1 },
    ]);
    expect([broken(anew), flags(anew), flags(withoutUnresolved(anew))]).toEqual([[], ['carried'], []]);
  });

  test('A6: in a period shorter than the exam is objected to, and breaks a must', () => {
    expect(objectionsForStudent(usual, 0, data.exams[0], data.periods[1])).toEqual([
      'The exam lasts 180 minutes, and its period has only 60',
    ]);
    expect(broken(alternativeAt(1))).toEqual(['special-sitting']);
  });
});

describe('a room in use', () => {
  const data = example({ A: people('s', 3) }, { rooms });
  const before = seat(data, at(data, { A: [0, 'Lab'] }));

  test('A7: that is removed is named in no document or file', () => {
    const after = under(before, { rooms: [data.rooms[0]] });
    const context = contextOf(after.data.dataset, { timetable: after.stored });
    const documents = DOCUMENT_IDS.flatMap((id) => CATALOGUE[id].make(context).parts.map((part) => part()));
    expect(JSON.stringify([documents, examTable(after), seatTable(after)])).not.toMatch(/\bLab\b/);
    expect([broken(after), flags(after)]).toEqual([['unseated'], ['room']]);
  });

  test('A7: that is renamed moves nobody, and its students are told the name', async () => {
    const after = await mended(under(before, renameRoom(data.dataset, data.rooms[1], 'Turing Lab')));
    expect(changesBetween(before, after).notices.map(noticeText)).toEqual(
      Array(3).fill('Same time and seat; Lab is now called Turing Lab'),
    );
  });
});

test('A12: an exam of the usual length keeps it wherever it goes, and one with none warns before it changes', () => {
  const calendar = days(1, ['09:00+180', '13:30+120']);
  const moved = (usualMinutes?: number) => {
    const data = example({ A: ['x'] }, { calendar, usualMinutes });
    const before = seat(data, at(data, { A: 0 }));
    const { lengthChanges, after } = previewOf(before, [{ exam: data.exams[0], period: data.periods[1] }]);
    return [lengthChanges, changesBetween(before, after).notices.map(changeLabel)];
  };
  expect(moved(120)).toEqual([[], ['New time']]);
  expect(moved()).toEqual([['A would last 2 h, not 3 h: it has no length of its own.'], ['New time and length']]);
});

test('A17: ids have one order in seats, lists, documents and notices', () => {
  const ids = ['s2', 'S9AB', 'S10A', 'S100'];
  const data = example({ A: ids.toReversed() }, { rooms });
  const timetable = seat(data, at(data, { A: 0 }));
  const context = contextOf(data.dataset, { timetable: timetable.stored });
  for (const id of ['students', 'registers', 'doorLists'] as const) {
    expect(JSON.stringify(sheetsOf(CATALOGUE[id].make(context))).match(/(?<=")S\d\w*/gi)).toEqual(ids);
  }
  expect(seatTable(timetable).rows.map(([student]) => student)).toEqual(ids);
  expect(changesBetween(resolveTimetable(data), timetable).notices.map(({ student }) => student.id)).toEqual(ids);
});

test('a must is newly broken by where it is broken, not by how that is worded', () => {
  const data = example(
    { A: ['x', 'y'], B: ['x'] },
    { rooms: [{ name: 'Hall', seats: 9, unavailable: ['2027-01-11'] }] },
  );
  const before = seat(data, at(data, { A: [0, 'Hall'], B: [0, 'Hall'] }));
  const renamed = under(before, renameRoom(data.dataset, data.rooms[0], 'Great Hall'));
  expect(newlyBroken(evaluate(before), evaluate(renamed))).toEqual([]);
  const enrolled = under(before, { courses: enrol(data.dataset.courses, 'y', ['B']) });
  expect(
    newlyBroken(evaluate(before), evaluate(enrolled)).map(({ breaches }) => breaches.map((each) => each.sentence())),
  ).toEqual([[expect.stringMatching(/^Student y has A .* and B/)], [expect.stringMatching(/no seat for student y/)]]);
});
