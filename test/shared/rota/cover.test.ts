// The seat list and the list of duties as a script would read them, held against each other minute by minute.
// The product makes the two files; the check shares no code with it.

import * as fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { rotaVerdictOf } from '../../../main/cli/rota';
import { csvOf } from '../../../main/exporting/csv';
import { readDuties } from '../../../main/importing/command-line/read-duties';
import { withAlternativeTimes } from '../../../shared/editing/alternative-times';
import { withFixedAlternative } from '../../../shared/editing/fixed-alternatives';
import type { Dataset } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { dutyTable, examTable, seatTable } from '../../../shared/reports/lists';
import { staffNoticesSinceTold } from '../../../shared/rota/changes';
import { withEarlierRota } from '../../../shared/rota/earlier-rota';
import { withRota } from '../../../shared/rota/make-rota';
import { seat } from '../../../shared/seating/seat';
import { anyBookings, tinyDatasets } from '../../support/arbitraries';
import { cases } from '../../support/cases';

type Row = Record<string, string> & { from: number; to: number };

function rowsOf(csv: string): Row[] {
  const minuteOf = (date: string, time: string) => Date.parse(`${date}T${time}Z`) / 60_000;
  const { data } = Papa.parse<Row>(csv.trim(), { header: true, delimiter: ',' });
  return data
    .filter(({ date }) => date)
    .map((row) => {
      const [from, to] = [minuteOf(row.date, row.start), minuteOf(row.end_date || row.date, row.end)];
      return { ...row, from, to: to > from ? to : to + 24 * 60 };
    });
}

const isAt = (minute: number) => (row: Row) => row.from <= minute && minute < row.to;
const isInvigilating = ({ role }: Row) => role === 'chief' || role === 'invigilator';
const looksAfter = (student: string) => (row: Row) =>
  row.role === 'supervisor' && row.student.split('; ').includes(student);

function expectInvigilated({ rooms, invigilation = {} }: Dataset, seats: Row[], duties: Row[]) {
  const { least = 1, per = 30, before = 0, after = 0 } = invigilation;
  for (const { name, invigilators } of rooms) {
    const [here, staff] = [seats, duties.filter(isInvigilating)].map((rows) =>
      rows.filter(({ room }) => room === name),
    );
    for (const minute of new Set([...here, ...staff].flatMap(({ from, to }) => [from, to, to - after]))) {
      const writing = here.filter(isAt(minute)).length;
      const ready = staff.filter(({ from, to }) => from + before <= minute && minute < to - after).length;
      if (writing > 0) expect(ready).toBeGreaterThanOrEqual(invigilators ?? Math.max(least, Math.ceil(writing / per)));
    }
  }
}

/** Gives how each student was covered, where it was not by sitting a paper. */
function expectSupervised(dataset: Dataset, exams: Row[], seats: Row[], duties: Row[]): string[] {
  const modeOf = ({ exam }: Row) => dataset.courses.find(({ code }) => code === exam)!.mode ?? 'room';
  const covers = new Set<string>();
  for (const own of seats.filter((row) => modeOf(row) !== 'window')) {
    const others = exams.find(({ exam }) => exam === own.exam);
    if (!others) continue;
    const papers = seats.filter((row) => row.student === own.student && modeOf(row) === 'room');
    const [from, to] = own.from < others.from ? [own.to, others.from] : [others.from, own.from];
    for (let minute = from; minute < to; minute++) {
      if (papers.some(isAt(minute))) continue;
      const now = duties.filter(isAt(minute));
      const supervisor = now.find(looksAfter(own.student));
      const isBreakIn = ({ room }: Row) =>
        papers.some(
          (last) =>
            last.room === room &&
            last.to <= minute &&
            papers.some((next) => next.room === room && next.from > minute && next.from - last.to <= 30),
        );
      const invigilator = now.filter(isInvigilating).find(isBreakIn);
      if (!supervisor && !invigilator) expect.fail(`Nobody is with ${own.student} at minute ${minute - from}.`);
      covers.add(
        !supervisor ? 'break' : supervisor.date === (supervisor.end_date || supervisor.date) ? 'day' : 'night',
      );
    }
  }
  return [...covers];
}

function expectPossible({ rooms, staff, invigilation = {} }: Dataset, duties: Row[]) {
  const campusOf = (row: Row) => rooms.find(({ name }) => name === row.room)!.campus?.toLowerCase();
  for (const { id, maxPerDay = Infinity } of staff!) {
    const own = duties.filter((row) => row.staff === id).sort((a, b) => a.from - b.from);
    own.forEach((later, place) => {
      for (const earlier of own.slice(0, place)) {
        const travels = earlier.room && later.room && campusOf(earlier) !== campusOf(later);
        expect(later.from - earlier.to).toBeGreaterThanOrEqual(travels ? (invigilation.travel ?? 60) : 0);
      }
      expect(own.filter(({ date }) => date === later.date).length).toBeLessThanOrEqual(maxPerDay);
    });
  }
}

/** Each code is one exam with one sitting, so that the list of exams says when the others sit it. */
function plain(dataset: Dataset, staff: number): Dataset {
  const courses = dataset.courses.map(({ sitsWith, extraPapers, sittings, fixedAt, noExam, ...course }) => course);
  const more = Array.from({ length: staff }, (_, index) => ({ id: `More${index}`, chief: index % 2 === 1 }));
  return { ...dataset, courses, staff: [...(dataset.staff ?? []), ...more], alternativePolicy: { allowed: true } };
}

const sessions = fc
  .tuple(
    fc.oneof(
      tinyDatasets({ rules: 0, fixedDates: true }),
      tinyDatasets({ rules: 0, rooms: 1, periods: 4, roomKinds: false }),
    ),
    fc.integer({ min: 1, max: 14 }),
  )
  .filter(([{ calendar, rooms }]) => calendar.kind === 'dated' && rooms.length > 0)
  .map(([dataset, staff]) => indexDataset(plain(dataset, staff)))
  .chain((data) =>
    fc.tuple(fc.constant(data), anyBookings(data), fc.array(fc.nat(99), { minLength: 3, maxLength: 3 })),
  );

test('every minute of invigilation and supervision has a named person, or an unfilled duty that is a fault', async () => {
  const seen: Record<string, number> = { break: 0, day: 0, night: 0, complete: 0, short: 0, stayingOn: 0 };
  for (const [data, bookings, [a, b, c]] of await fc.sample(fc.noBias(sessions), { seed: 24, numRuns: cases(750) })) {
    const { dataset } = data;
    let bare = withAlternativeTimes(seat(data, bookings));
    const exam = data.exams[a % data.exams.length];
    if (c % 3 === 0 && exam.students.length > 0) {
      const room = exam.mode === 'room' ? data.rooms[c % data.rooms.length] : null;
      const fixed = { period: data.periods[b % data.periods.length], room, note: '' };
      bare = withFixedAlternative(bare, exam.students[b % exam.students.length], exam, fixed);
    }
    const timetable = withRota(bare, 'anew');
    const file = csvOf(dutyTable(timetable));
    const [exams, seats, duties] = [csvOf(examTable(timetable)), csvOf(seatTable(timetable)), file].map(rowsOf);

    try {
      expectInvigilated(dataset, seats, duties);
      for (const cover of expectSupervised(dataset, exams, seats, duties)) seen[cover]++;
      expectPossible(dataset, duties);
      const isComplete = duties.every(({ staff }) => staff);
      const { feasible, problems } = rotaVerdictOf(timetable, { feasible: true, problems: [] });
      expect([feasible, problems.filter((text) => text.includes('could take it'))]).toEqual([isComplete, []]);
      seen[isComplete ? 'complete' : 'short']++;
      seen.stayingOn += Number(timetable.stored.duties!.some(({ staysOn }) => staysOn));

      // Mending a whole rota from its own file changes nothing.
      const earlier = readDuties({ name: 'duties.csv', bytes: Buffer.from(file) }, data);
      if (isComplete) expect(staffNoticesSinceTold(withRota(withEarlierRota(bare, earlier), 'mend'))).toEqual([]);
    } catch (error) {
      throw new Error(`${JSON.stringify(dataset.invigilation)}\n${csvOf(seatTable(timetable))}${file}`, {
        cause: error,
      });
    }
  }
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(cases(10));
}, 120_000);
