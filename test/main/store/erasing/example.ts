import type { Store } from '../../../../main/store';
import { datasetErasure, studentErasure } from '../../../../main/store/erasing/plans';
import { holdingsIn } from '../../../../main/store/erasing/search';
import { asImported } from '../../../../shared/dataset-edits/imported';
import { nextTerm } from '../../../../shared/dataset-edits/next-term';
import type { Dataset } from '../../../../shared/model/dataset';
import type { DatasetKey } from '../../../../shared/model/erasure';
import { indexDataset } from '../../../../shared/model/indexed-dataset';
import { allAttendances } from '../../../../shared/timetable/attendances';
import { resolveTimetable } from '../../../../shared/timetable/resolve';
import { DATASET, INSTITUTION, TIMETABLE } from '../example-data';

export const ZOE = { id: '0040213', name: 'Zoë Ashgrove', email: 'zoe@example.org', note: 'Has epilepsy' };
export const ZOES_WORDS = [ZOE.id, 'Ashgrove', ZOE.email, 'epilepsy'];

/** With enough others that its lists are zipped. */
export const WINTER: Dataset = asImported({
  ...DATASET,
  students: [
    { ...DATASET.students[0], ...ZOE },
    { ...DATASET.students[1], note: `Not beside ${ZOE.name}` },
    DATASET.students[2],
    ...Array.from({ length: 200 }, (_, n) => ({ id: `S${1000 + n}`, name: `Student ${n}` })),
  ],
  rules: [
    { kind: 'max-per-day', must: true, max: 2, students: [ZOE.id] },
    { kind: 'min-rest', must: false, hours: 2, students: [ZOE.id, '0040214'] },
  ],
  questions: [{ of: 'students', key: ZOE.id, topic: 'Note', text: `Their note says “${ZOE.note}”.`, answered: true }],
});

/** Winter has a draft, a version, a deleted draft and Undo. Summer follows from it. There are two backups. */
export async function addOffice(store: Store) {
  const institutionId = store.institutions.create(INSTITUTION).id;
  const { id } = store.datasets.create(institutionId, 'Winter', WINTER);
  const timetable = {
    ...TIMETABLE,
    alternativeTimes: [
      ...TIMETABLE.alternativeTimes,
      { ...TIMETABLE.alternativeTimes[0], student: ZOE.id, exam: 'MATH101-2', seat: 2, note: 'Clinic for epilepsy' },
    ],
    duties: [{ staff: 'T1', period: '2027-01-11/am', room: 'Quiet Room', role: 'helper' as const, student: ZOE.id }],
  };
  const draft = store.timetables.create(id, { name: `Moved for ${ZOE.name}`, timetable }).id;
  store.timetables.delete(store.timetables.duplicate(draft, 'Spare').id);
  await store.backups.create();
  const edit = (label: string, parts: Partial<Dataset>) =>
    store.datasets.update(id, store.datasets.open(id).revision, label, parts);
  edit(`Change the extra time of student ${ZOE.id}`, {
    students: WINTER.students.with(0, { ...WINTER.students[0], extraTimePercent: 50 }),
  });
  const version = store.timetables.publish(draft).id;
  const choices = { datedRules: true, arrangements: true };
  const summer = store.datasets.create(institutionId, 'Summer', nextTerm(WINTER, choices).dataset).id;
  await store.backups.create();
  return { institutionId, id, summer, draft, version, edit };
}

export async function holdingsOf(store: Store, studentId: string) {
  return holdingsIn(await store.erasures.search(studentId));
}

/** Wherever they are found. */
export async function erasureOf(store: Store, studentId: string) {
  const search = await store.erasures.search(studentId);
  return studentErasure(
    search,
    holdingsIn(search).map(({ key }) => key),
  );
}

export async function eraseStudent(store: Store, studentId: string) {
  return store.erasures.erase(await erasureOf(store, studentId));
}

export async function eraseDataset(store: Store, key: DatasetKey) {
  return store.erasures.erase(datasetErasure(await store.erasures.search(), key));
}

/** When and where each student sits each exam in each published version. */
export function publishedSeats(store: Store) {
  const versions = store.datasets
    .list()
    .flatMap(({ id }) => store.timetables.list(id).filter(({ version }) => version));
  return versions.flatMap(({ id }) => {
    const { frozen, timetable } = store.timetables.open(id);
    return allAttendances(resolveTimetable(indexDataset(frozen!), timetable)).map(
      ({ student, code, period, minutes, room, seat }) => [
        student.id,
        id,
        code,
        period?.from,
        minutes,
        room?.name,
        seat,
      ],
    );
  });
}
