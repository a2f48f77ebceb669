import { describe, expect, test } from 'vitest';
import { csvOf } from '../../../main/exporting/csv';
import { readTimetable } from '../../../main/importing/command-line/read-timetable';
import { withAlternativeTimes, withDaysRelieved } from '../../../shared/editing/alternative-times';
import { nearestOtherTime, withFixedAlternative, withoutUnfixedOf } from '../../../shared/editing/fixed-alternatives';
import { periodAt } from '../../../shared/editing/other-times';
import { previewOf } from '../../../shared/editing/preview';
import { examTable, seatTable } from '../../../shared/reports/lists';
import { evaluate } from '../../../shared/rules/evaluate';
import { seat } from '../../../shared/seating/seat';
import { carriedOver } from '../../../shared/timetable/edit';
import { resolveTimetable, unfixedAlternativesOf } from '../../../shared/timetable/resolve';
import { unresolvedIn, withoutUnresolved } from '../../../shared/timetable/unresolved';
import { clash, indexOf, ONE_A_DAY, papers, reasonsOf, rooms, timesOf } from '../../support/clashes';
import { at, example } from '../../support/examples';

describe('one that is left to Sittings', () => {
  const given = withAlternativeTimes(clash());
  const { exams, periods } = given.data;

  test('is taken back by the move that ends its reason, as the preview says, and a fixed one is not', () => {
    const own = withFixedAlternative(given, indexOf(given, 'a1'), exams[0], {
      period: periods[1],
      room: null,
      note: '',
    });
    const preview = previewOf(own, [{ exam: exams[1], period: periods[2] }]);
    expect(preview.after.stored.alternativeTimes.map(({ student }) => student)).toEqual(['a1']);
    expect(preview).toMatchObject({
      objections: [],
      alternatives: { fewer: 1, changed: 0 },
      students: { twoInADay: -1 },
    });
    expect(reasonsOf(preview.after)).toEqual([]);
  });

  test('follows its exams when both move', () => {
    const preview = previewOf(
      given,
      exams.map((exam) => ({ exam, period: periods[3] })),
    );
    expect(timesOf(preview.after)).toEqual(['B 12 14:00-15:00', 'A 12 15:15-16:45']);
    expect(preview).toMatchObject({ objections: [], alternatives: { fewer: 0, changed: 1 } });
    expect(preview.alternatives.sentences).toEqual(['Student x sits A at Tue 12 Jan 15:15']);
  });

  test('is taken back once they are forbidden, and no new timetable starts with it', () => {
    const after = withAlternativeTimes(resolveTimetable(clash({ allowed: false }).data, given.stored));
    expect([after.alternatives.size, reasonsOf(after)]).toEqual([0, ['1 student with a clash']]);
    expect(carriedOver(given).alternatives.size).toBe(0);
  });

  test('is given only when asked for, unless the policy allows them', () => {
    const before = clash({ allowed: undefined });
    expect(withAlternativeTimes(before)).toBe(before);
    expect(withAlternativeTimes(withAlternativeTimes(before, [indexOf(before)])).stored).toEqual(given.stored);
  });

  test('comes nearer once a nearer time is free, and keeps its note', () => {
    const far = withAlternativeTimes(clash({ stays: ['B'] }, { rules: [ONE_A_DAY] }));
    const [{ student, exam, period, room }] = unfixedAlternativesOf(far);
    const noted = withFixedAlternative(far, student, exam, { period: period!, room, note: 'Collect', fixed: false });
    const after = withAlternativeTimes(resolveTimetable(given.data, noted.stored));
    expect(after.stored.alternativeTimes).toMatchObject([{ start: '10:15', note: 'Collect', fixed: false }]);
  });

  test('makes way when the officer moves the student’s other paper instead', () => {
    const period = nearestOtherTime(withoutUnfixedOf(given, indexOf(given)), indexOf(given), exams[1])!;
    const after = withFixedAlternative(given, indexOf(given), exams[1], { period, room: null, note: '' });
    expect([timesOf(after), reasonsOf(after)]).toEqual([['A 11 09:00-10:30', 'B 11 10:45-11:45'], []]);
  });
});

describe('a fixed one', () => {
  const before = papers([[0, 90]]);
  const { data } = before;
  const fixedAt = (minute: number) =>
    withFixedAlternative(before, indexOf(before), data.exams[0], {
      period: periodAt(data, data.exams[0], data.periods[0], data.periods[2].from + minute)!,
      room: null,
      note: '',
    });

  test.each([
    [-70, '07:50-09:20'],
    [223, '12:43-14:13'],
  ])('may start %i minutes from a period, and comes back from our own files', (minute, hours) => {
    const after = fixedAt(minute);
    expect([timesOf(after), reasonsOf(after)]).toEqual([[`A 12 ${hours}`], []]);
    for (const table of [examTable(after), seatTable(after)]) {
      const { timetable } = readTimetable({ name: 't.csv', bytes: Buffer.from(csvOf(table)) }, data);
      expect(timetable.stored.alternativeTimes).toEqual(after.stored.alternativeTimes);
    }
  });

  test('that a move would put before the others is objected to, and must be confirmed', () => {
    const { objections, after } = previewOf(fixedAt(0), [{ exam: data.exams[0], period: data.periods[4] }]);
    expect(objections).toEqual([expect.stringContaining('sees the paper first')]);
    expect([reasonsOf(after), reasonsOf(withoutUnresolved(after))]).toEqual([['1 alternative time to confirm'], []]);
  });
});

test('three in a day are relieved by one fixed time', () => {
  const data = example(
    { A: ['x', 'a'], B: ['x', 'b'], C: ['x', 'c'] },
    { rooms, alternativePolicy: { allowed: true } },
  );
  const after = withDaysRelieved(seat(data, at(data, { A: 0, B: 1, C: 2 })), [0, 1]);
  expect(timesOf(after)).toEqual(['A 11 09:00-11:00', 'B 11 13:00-15:00', 'C 12 09:00-11:00']);
  expect([after.alternatives.size, evaluate(after).feasible]).toEqual([1, true]);
  expect(withAlternativeTimes(after)).toBe(after);
});

test.each([
  [{ A: 0, B: 4 }, 'and the others now sit it at Mon 11 Jan 09:00'],
  [{ A: 2, B: 4 }, 'but everyone else now sits it then too'],
  [{ A: 3, B: 4 }, 'but is now before the others (Tue 12 Jan 09:00)'],
  [{ A: 0, B: 2 }, 'but now clashes with B'],
])('a fixed time carried over to %o is flagged: %s', (places, words) => {
  const data = example({ A: ['x', 'a'], B: ['x'] });
  const sitting = { period: data.periods[2], room: null, note: '' };
  const earlier = withFixedAlternative(seat(data, at(data, { A: 1, B: 5 })), 0, data.exams[0], sitting);
  const [{ sentence }] = unresolvedIn(seat(data, at(data, places), carriedOver(earlier)));
  expect(sentence).toContain(words);
});
