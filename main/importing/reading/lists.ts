import type { Course, Dataset, GivenRoom, Student } from '../../../shared/model/dataset';
import { withRoomIds } from '../../../shared/model/room-ids';
import type { Kind } from '../../../shared/model/importing';
import { checkCount } from '../decoding/limits';
import { NEEDS } from '../recognising/needs';
import { countIn } from '../values/amounts';
import { bareId, keyOf, withoutSuffix } from '../values/codes';
import { quoted } from '../values/words';
import { yesOrNo } from '../vocabulary/statuses';
import { codeReader, examReader, filled, idReader, nameReader } from './cells';
import { barredReader, knownDatesOf } from './dates';
import { arrangementReader, examDetailReader } from './details';
import { KEPT, leftOut, NOTE, REPEATED } from './fates';
import type { Intake } from './intake';
import type { Reading } from './reading';

// Lists of exams, students and rooms. Each adds what it knows to a dataset.

/** Asks for the first column that the sheet lacks, and says whether it did. */
export function lacksColumns(reading: Reading, kind: Exclude<Kind, 'enrolments'>): boolean {
  const lacking = NEEDS[kind].find((anyOf) => reading.columns(...anyOf).length === 0);
  if (lacking) reading.askFor(lacking[0]);
  return lacking !== undefined;
}

/** Before any enrolments, a list brings its own exams or students. After them, it only describes theirs. */
function hasEnrolments({ courses }: Dataset): boolean {
  return courses.some((course) => course.students.length > 0);
}

/** Finds students by id, even where a spreadsheet has stripped the zeros from one spelling. */
export function studentFinder(students: readonly Student[]): (id: string) => number | undefined {
  const exact = new Map(students.map(({ id }, index) => [keyOf(id), index]));
  const bare = new Map(students.map(({ id }, index) => [bareId(id), index]));
  return (id) => exact.get(keyOf(id)) ?? bare.get(bareId(id)) ?? bare.get(bareId(withoutSuffix(id)));
}

/** Notes which course each section or id in a list of exams stands for, before the enrolments are read. */
export function noteAliases(reading: Reading, intake: Intake): void {
  const [sections, code, exam] = [reading.columns('section'), codeReader(reading), examReader(reading)];
  const rows = sections.length > 0 ? reading.sheet.grid.filledRows(reading.mapping.headerRow, Infinity) : [];
  // An id that happens to equal another course's code does not stand for anything.
  const codes = new Set(rows.map(({ cells }) => keyOf(code(cells))));
  for (const { cells } of rows) {
    for (const key of sections.map((column) => keyOf(filled(cells, column)))) {
      if (key && code(cells) && !codes.has(key)) intake.aliases.set(key, exam(code(cells)).code);
    }
  }
}

export function readExamList(reading: Reading, dataset: Dataset, intake: Intake): Dataset {
  if (lacksColumns(reading, 'exams')) return dataset;
  const [code, exam, details] = [codeReader(reading), examReader(reading), examDetailReader(reading)];
  const courses = dataset.courses.map(({ students, ...rest }): Course => ({ ...structuredClone(rest), students }));
  const byKey = new Map(courses.map((course) => [keyOf(course.code), course]));
  const papers = new Map(
    courses.flatMap((course) => course.extraPapers ?? []).map((paper) => [keyOf(paper.code), paper]),
  );
  const describes = hasEnrolments(dataset);
  const lengths = new Map<string, number | undefined>();
  reading.eachEntry((row) => {
    if (!code(row)) return row.filter(Boolean).length > 1 ? reading.fault('the exam has no code.') : NOTE;
    const named = exam(code(row));
    const [key, found] = [keyOf(intake.resolve(named.code)), details(row)];
    if ('fate' in found) return found;
    const { title = named.title, minutes } = found;
    if (lengths.has(key)) {
      const differs = minutes && lengths.get(key) && minutes !== lengths.get(key);
      return differs ? reading.fault(`${quoted(named.code)} has another duration on an earlier row.`) : REPEATED;
    }
    const paper = papers.get(key);
    let course = byKey.get(key);
    if (!paper && !course) {
      if (describes && !found.expected) return leftOut('Nobody is enrolled in it', true);
      checkCount(reading.place, 'exams', courses.push((course = { code: named.code, students: [] })));
    }
    lengths.set(key, minutes);
    Object.assign(paper ?? course!, paper ? minutes && { minutes } : found, title && { title });
    return KEPT;
  });
  return { ...dataset, courses };
}

export function readStudentList(reading: Reading, dataset: Dataset): Dataset {
  if (lacksColumns(reading, 'students')) return dataset;
  const [cell, id, name] = [reading.field('student'), idReader(reading), nameReader(reading)];
  const arrangements = arrangementReader(reading, knownDatesOf(dataset));
  const students = [...dataset.students];
  const [find, describes] = [studentFinder(students), hasEnrolments(dataset)];
  const [added, seen] = [new Map<string, number>(), new Set<number>()];
  let respelt: string | undefined;
  reading.eachEntry((row) => {
    const found = arrangements(row);
    if ('fate' in found) return found;
    const hasAny = Object.keys(found).length > 0;
    if (!cell(row)) return hasAny ? reading.fault('there is no student id.') : NOTE;
    const written = id(cell(row));
    let index = find(written) ?? added.get(keyOf(written));
    if (index === undefined) {
      if (describes) return leftOut(hasAny ? 'Has arrangements, but is not enrolled' : 'Not enrolled', hasAny);
      added.set(keyOf(written), (index = students.length));
      checkCount(reading.place, 'students', students.push({ id: written }));
    }
    const before = students[index];
    if (keyOf(before.id) !== keyOf(written)) respelt ??= `${quoted(written)} is read as ${quoted(before.id)}`;
    // A student may have a row for each barred date.
    const unavailable = seen.has(index) &&
      found.unavailable && [...new Set([...(before.unavailable ?? []), ...found.unavailable])];
    students[index] = {
      ...before,
      ...(name(row) && { name: name(row) }),
      ...found,
      ...(unavailable && { unavailable }),
    };
    return seen.size === seen.add(index).size && !hasAny ? REPEATED : KEPT;
  });
  if (respelt) reading.warn(`Some ids differ from the enrolments’ in leading zeros or an ending: ${respelt}.`);
  return { ...dataset, students };
}

/** Where two buildings each have a room 101, the building is part of its name. */
function namesNeedBuilding(reading: Reading): boolean {
  const [[names], [buildings]] = [reading.columns('room'), reading.columns('building')];
  const places = names.cells.flatMap((cell, row) => (cell ? keyOf(cell + (buildings?.cells[row] ?? '')) : []));
  return new Set(places).size > names.distinct;
}

/** `listed` gathers the names of the rooms that the import has, across its sheets. */
export function readRoomList(reading: Reading, dataset: Dataset, listed: Set<string>): Dataset {
  if (lacksColumns(reading, 'rooms')) return dataset;
  const [room, capacity, building, invigilators, separate] = (
    ['room', 'capacity', 'building', 'invigilators', 'own-room'] as const
  ).map((role) => reading.field(role));
  const [barred, needsBuilding] = [barredReader(reading, knownDatesOf(dataset)), namesNeedBuilding(reading)];
  const rooms = new Map<string, GivenRoom>(dataset.rooms.map((each) => [keyOf(each.name), each]));
  reading.eachEntry((row) => {
    if (!room(row)) return row.filter(Boolean).length > 1 ? reading.fault('the room has no name.') : NOTE;
    const name = needsBuilding ? `${building(row)} ${room(row)}`.trim() : room(row);
    const [seats, staff, unavailable] = [countIn(capacity(row) || '0'), countIn(invigilators(row)), barred(row)];
    if (seats === null) return reading.fault(`${quoted(capacity(row))} is not a number of seats.`);
    if (invigilators(row) && staff === null)
      return reading.fault(`${quoted(invigilators(row))} is not a number of invigilators.`);
    if ('fate' in unavailable) return unavailable;
    if (seats === 0) return leftOut('No exam seats', true);
    const before = rooms.get(keyOf(name));
    if (before && listed.has(before.name)) {
      return before.seats === seats ? REPEATED : reading.fault(`${quoted(name)} has other seats on an earlier row.`);
    }
    const after: GivenRoom = {
      name,
      ...before,
      seats,
      ...(building(row) && { building: building(row) }),
      ...(staff !== null && { invigilators: staff }),
      ...(yesOrNo(separate(row)) && { separate: true }),
      ...(unavailable.length > 0 && { unavailable }),
    };
    if (separate(row) && yesOrNo(separate(row)) === false) delete after.separate;
    checkCount(reading.place, 'rooms', rooms.set(keyOf(name), after).size);
    listed.add(after.name);
    return KEPT;
  });
  return { ...dataset, rooms: withRoomIds([...rooms.values()]) };
}
