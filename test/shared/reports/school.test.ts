import { beforeAll, expect, test } from 'vitest';
import type { Dataset } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../shared/model/timetable';
import { htmlOf, rowsOf, textOf } from '../../support/documents';
import { contextOf } from '../../support/reports';
import { filesOf, imported } from '../../support/schools';
import { solveHere } from '../../support/solving';

let dataset: Dataset;
let timetable: Timetable;
beforeAll(async () => {
  ({ dataset } = imported(filesOf('sixth-form')));
  timetable = await solveHere(indexDataset(dataset), { steps: 200, attempts: 1 });
});

/** Physics Paper 3 is two papers in one sitting, on this day alone. */
function physicsDay(changes: Partial<Dataset> = {}) {
  const { day } = indexDataset(dataset).periods.find(({ date }) => date === '2027-06-15')!;
  return contextOf({ ...dataset, ...changes }, { timetable, choices: { from: day, to: day } });
}

test('a sitting of two papers has one desk and one place on the door for each candidate, and both papers on its register', () => {
  const context = physicsDay();
  const [labels, registers] = [rowsOf(context, 'labels'), rowsOf(context, 'registers')];
  expect([labels.length, registers.length]).toEqual([11, 22]);
  expect(new Set(labels.map((row) => row.Exam))).toEqual(new Set(['7408/3A + 7408/3BA']));
  expect(new Set([...labels, ...registers].map((row) => row.Start))).toEqual(new Set(['09:00']));
  const onDoors = rowsOf(context, 'doorLists').map((row) => row.Student);
  expect(onDoors).toEqual([...new Set(onDoors)]);
  expect(rowsOf(context, 'covers').reduce((sum, row) => sum + Number(row.Students), 0)).toBe(11);
});

test('a cover sheet says when extra time in the first paper makes the second start', () => {
  expect(textOf(physicsDay(), 'covers')).toMatch(
    /7014 [^%]* 7408\/3A 50% extra time 09:00 10:45 \w+ 7014 \D* 7408\/3BA 11:00 11:50/,
  );
});

test('seating plans name every candidate and their arrangements, even in a room without a layout', () => {
  const names = dataset.students.filter(({ id }) =>
    dataset.courses.find(({ code }) => code === '7408/3A')!.students.includes(id),
  );
  for (const rooms of [dataset.rooms, dataset.rooms.with(0, { ...dataset.rooms[0], layout: undefined })]) {
    const text = textOf(physicsDay({ rooms }), 'plans').replaceAll('&#39;', "'").replace(/\s+/g, ' ');
    for (const { id, name } of names) expect(text).toContain(`${id} ${name}`);
    expect(text).toContain('25% extra time');
    expect(rowsOf(physicsDay({ rooms }), 'plans')).toHaveLength(names.length);
  }
});

test('the clash list has each clash candidate’s whole day, and the next morning of one who has over the hours', () => {
  const rows = rowsOf(contextOf(dataset, { timetable }), 'clashes');
  expect(new Set(rows.map((row) => row.Student))).toEqual(new Set(['7049', '7050', '7051', '7052']));
  const overnight = rows.filter((row) => row.Student === '7049');
  expect(overnight.map((row) => `${row.Date} ${row.Start}`)).toEqual([
    '2027-05-18 09:00',
    '2027-05-18 13:30',
    '2027-05-19 09:00',
  ]);
  expect(overnight[1].Afterwards).toMatch(/^Supervised overnight/);
});

test.for(['plans', 'clashes'] as const)('%s keep markup in a name as text', (id) => {
  const students = dataset.students.map((student) => ({ ...student, name: '<i>x' }));
  const html = htmlOf(contextOf({ ...dataset, students }, { timetable }), id);
  expect([html.includes('<i>x'), html.includes('&#60;i&#62;x')]).toEqual([false, true]);
});

test.for(['byDate', 'byCourse', 'grid', 'rooms', 'students', 'arrangements', 'packs'] as const)(
  '%s has each paper of a sitting',
  (id) => {
    const text = textOf(physicsDay(), id);
    expect([/7408\/3A/.test(text), /7408\/3BA/.test(text)]).toEqual([true, true]);
  },
);
