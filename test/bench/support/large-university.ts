import { openStore } from '../../../main/store';
import type { Dataset } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../shared/model/timetable';
import { withRota } from '../../../shared/rota/make-rota';
import { sampleDataset } from '../../../shared/sample';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { addTimetable } from '../../e2e/support/printing';
import { editDraft, unplacing } from '../../support/drafts';
import { roughTimetable } from '../../support/reports';
import { loadNottingham } from '../../support/universities';

// `large-university.ts FOLDER N` stores N copies of Nottingham side by side, with made-up names, extra time, layouts
// and staff: a published version, and a draft in which each copy has lost an exam.

const [folder, times] = process.argv.slice(2);
const [nottingham, sample] = [loadNottingham('exams.csv'), sampleDataset()];
const one: Dataset = {
  ...nottingham,
  imported: undefined,
  rules: sample.rules.filter((rule) => !('exams' in rule || 'students' in rule)),
  students: nottingham.students.map(({ id }, at) => ({
    id,
    name: sample.students[at % sample.students.length].name,
    email: `s${at}@example.org`,
    ...(at % 25 === 0 && { extraTimePercent: 25 }),
  })),
  rooms: nottingham.rooms.map((room) => ({ ...room, layout: { rows: Math.ceil(room.seats / 12), columns: 12 } })),
  staff: Array.from({ length: 120 }, (_, at) => ({ id: `T${at}`, name: sample.students[at].name, chief: at < 40 })),
};
const data = indexDataset(one);
const rough = roughTimetable(data);
const alternativeTimes = rough.placements.slice(0, 20).map(({ exam, period, rooms }) => {
  const student = rooms[0].seats[0].student!;
  const next = data.periods[(data.periodIndex.get(period)! + 1) % data.periods.length].id;
  return { student, exam, period: next, room: null, seat: null, note: '', fixed: true };
});
const { stored } = withRota(resolveTimetable(data, { ...rough, alternativeTimes }), 'anew');

const names = new Set([
  ...[one.students, one.rooms, one.staff!].flat().map(({ id }) => id),
  ...one.courses.map(({ code }) => code),
  ...one.rooms.map(({ name }) => name),
]);

/** Each list of the value, once for each copy, with every id, code and room's name made the copy's own. */
function copied<Value extends object>(value: Value, lists: (keyof Value)[]): Value {
  const copyOf = (list: unknown, copy: number) =>
    JSON.parse(JSON.stringify(list), (_, each) => (names.has(each) ? `${copy}-${each}` : each));
  const copies = Array.from({ length: Number(times) }, (_, copy) => copy);
  return { ...value, ...Object.fromEntries(lists.map((key) => [key, copies.flatMap((at) => copyOf(value[key], at))])) };
}

const dataset = copied(one, ['students', 'courses', 'rooms', 'staff']);
const timetable: Timetable = copied(stored, ['placements', 'alternativeTimes', 'duties']);
const store = openStore(folder);
const { id } = addTimetable(store, dataset, timetable);
store.timetables.publish(id);
for (let copy = 0; copy < Number(times); copy++)
  editDraft(store, id, unplacing(`${copy}-${rough.placements[30].exam}`));
store.close();
