import { type Dataset, roomSchema } from '../../../shared/model/dataset';
import { staffSchema } from '../../../shared/model/staff';
import type { TextFile } from '../decoding/text';
import type { MergeChoices } from '../merging/changes';
import { type Merged, mergeFiles } from '../merging/dataset';
import { FileValues } from '../reading/file-values';
import { flattened } from '../reading/paper-fields';
import { applySetup } from '../setup/apply';

const ROOM_FIELDS = roomSchema.omit({ firstRows: true }).shape;

/** A set-up file gives a room or a person whole, so what it leaves out is none. */
function whole(shape: object, item: object): object {
  return { ...Object.fromEntries(Object.keys(shape).map((field) => [field, null])), ...item };
}

/** A set-up file's calendar and rules replace the dataset's. Its exams, students, rooms and staff are merged, as any file's are. */
export function mergeSetup(before: Dataset, file: TextFile, choices: MergeChoices, earlier: Merged['changes']): Merged {
  const { dataset: applied, warnings, setup } = applySetup(before, file);
  const { students, courses, rooms, staff } = before;
  const [values, ids] = [new FileValues(before), new Set(students.map(({ id }) => id))];
  for (const { value } of setup.exams) values.state('courses', value.code, value);
  for (const { value } of setup.students) if (ids.has(value.id)) values.state('students', value.id, flattened(value));
  for (const { value } of setup.staff) values.state('staff', value.id, whole(staffSchema.shape, value));
  const roomIds = new Map(
    setup.rooms.map(({ value }) => [value.name, values.state('rooms', value.name, whole(ROOM_FIELDS, value)).key]),
  );
  const merged = mergeFiles(
    { ...applied, students, courses, rooms, ...(applied.staff && { staff: staff ?? [] }) },
    values,
    choices,
    'setup',
    earlier,
  );

  // The file ranks its rooms, and its rules call them by its own names.
  const ranks = new Map([...roomIds.values()].map((id, rank) => [id, rank]));
  const names = new Map(merged.dataset.rooms.map(({ id, name }) => [id, name]));
  const dataset = { ...merged.dataset };
  if (ranks.size > 0) {
    dataset.rooms = dataset.rooms.toSorted((a, b) => (ranks.get(a.id) ?? ranks.size) - (ranks.get(b.id) ?? ranks.size));
    dataset.rules = dataset.rules.map((rule) =>
      'rooms' in rule ? { ...rule, rooms: rule.rooms.map((name) => names.get(roomIds.get(name)!) ?? name) } : rule,
    );
  }
  return {
    ...merged,
    dataset,
    warnings: [...warnings, ...merged.warnings.filter((text) => !warnings.some((each) => each.endsWith(text)))],
  };
}
