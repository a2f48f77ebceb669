import { isDeepStrictEqual } from 'node:util';
import { codesInUse } from '../../../shared/dataset-edits/courses';
import { calendarForFixedDates } from '../../../shared/dataset-edits/fixed-dates';
import { withinLayout } from '../../../shared/dataset-edits/rooms';
import type { StoredAlternativePolicy } from '../../../shared/model/alternative-policy';
import { codesNotSat } from '../../../shared/model/arrangements';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { namedStudentsOf } from '../../../shared/model/named-students';
import { AVOID_PENALTY, type Calendar, NO_CALENDAR, periodsOf } from '../../../shared/model/calendar';
import { dayOf } from '../../../shared/model/clock';
import { checkDataset } from '../../../shared/model/consistency';
import type { Course, Dataset, GivenRoom, Student } from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';
import { LIMITS } from '../../../shared/model/limits';
import { withRoomIds } from '../../../shared/model/room-ids';
import { STUDENT_RULES } from '../../../shared/model/default-rules';
import { missingRunningCosts, withLean } from '../../../shared/model/running-costs';
import { isOnDate, timesOfItem, whenOf } from '../../../shared/model/when';
import { counted, listed } from '../../../shared/format/words';
import { quoted } from '../benchmarks/lines';
import type { TextFile } from '../decoding/text';
import { calendarOf, type ListedPeriod } from '../../../shared/dataset-edits/listed-periods';
import { overlaid, withListedTimes } from './overlay';
import { type SetupEntry, parseSetup, type Setup } from './schema';
import { withQuestionsSettled } from './settling';
import { withKnownSpellings } from './spellings';

const MOST_WARNINGS = 50;

type Warn = (text: string) => void;

function byKey<Value>(entries: SetupEntry<Value>[], keyOf: (value: Value) => string): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const { where, value } of entries) {
    if (values.has(keyOf(value))) throw new UserError(`${where}: it is listed twice. Keep one of the two.`);
    values.set(keyOf(value), value);
  }
  return values;
}

/** A period that `before` has too keeps its id, so that drafts keep their exams in it. */
function calendarFrom(name: string, entries: Setup['periods'], before: Calendar): Calendar {
  const periods = [...byKey(entries, ({ date, start, minutes }) => `${date} ${start} ${minutes}`).values()];
  if (periods.length === 0) return before;
  const dates = periods.map((period) => period.date).sort();
  const [first, last] = [dates[0], dates[dates.length - 1]];
  if (dayOf(last) - dayOf(first) >= LIMITS.days) {
    throw new UserError(`${name}: the periods run from ${first} to ${last}, and the limit is ${LIMITS.days} days.`);
  }
  const known = periodsOf(before);
  const idOf = (listedPeriod: ListedPeriod): string | undefined =>
    known
      .find(({ date, start }) => date === listedPeriod.date && start === listedPeriod.start)
      ?.id.replace(/^.*?\//, '');
  const calendar = calendarOf(
    periods.map((period) => ({ penalty: period.avoid ? AVOID_PENALTY : 0, id: idOf(period), ...period })),
  );
  // The same periods may have been given as a usual week, which a list cannot say.
  return isDeepStrictEqual(periodsOf(calendar), known) ? before : calendar;
}

function coursesWith(name: string, courses: Course[], entries: Setup['exams'], warn: Warn): Course[] {
  const details = byKey(entries, (exam) => exam.code);
  const all = new Map(courses.map((course) => [course.code, overlaid(course, details.get(course.code))]));
  const empty = [...details.values()].filter((exam) => !all.has(exam.code));
  for (const exam of empty) all.set(exam.code, { ...exam, students: [] });
  if (empty.length > 0) {
    const codes = listed(empty.map((exam) => exam.code));
    warn(`${name} lists ${counted(empty.length, 'exam')} that nobody is enrolled in: ${codes}.`);
  }
  for (const { where, value } of entries) {
    if (value.sitsWith === undefined) continue;
    const lead = all.get(value.sitsWith);
    if (lead && !lead.noExam && !lead.sitsWith) continue;
    throw new UserError(`${where}: it sits with ${quoted(value.sitsWith)}, which has no exam of its own.`);
  }
  return [...all.values()];
}

function studentsWith(name: string, students: Student[], entries: Setup['students'], warn: Warn): Student[] {
  const details = byKey(entries, (student) => student.id);
  const known = new Set(students.map((student) => student.id));
  const strangers = [...details.keys()].filter((id) => !known.has(id));
  if (strangers.length > 0) {
    warn(`${name} lists ${counted(strangers.length, 'student')} not in the enrolments: ${listed(strangers)}.`);
  }
  return students.map((student) => overlaid(student, details.get(student.id)));
}

const TIME_FORMS = ['2027-01-11', '2027-01-11 to 2027-01-15', 'Saturday', '2027-01-11 09:00', '2027-01-11 12:00-14:00'];

/** A misspelt time would bar nothing, and nobody would know. */
function checkTimes(setup: Setup, calendar: Calendar, warn: Warn): void {
  const periods = periodsOf(calendar);
  const checked = new Set<string>();
  for (const { where, value, settled } of [setup.students, setup.rules, setup.rooms, setup.staff].flat()) {
    for (const time of timesOfItem(value)) {
      if (checked.has(time)) continue;
      checked.add(time);
      if (periods.some(({ id }) => id === time)) continue;
      const when = whenOf(time);
      if (!when && settled === false) continue;
      if (!when || (when.start && when.end && when.end <= when.start))
        throw new UserError(`${where}: ${quoted(time)} should look like ${listed(TIME_FORMS.map(quoted), 'or')}.`);
      const onItsDays = periods.filter(({ date }) => isOnDate(when, date as string));
      const isStart = when.start && !when.end;
      if (isStart ? !onItsDays.some(({ start }) => start === when.start) : when.dates && onItsDays.length === 0)
        warn(`${where}: there is no period ${when.dates ? 'on' : 'at'} ${time}.`);
    }
  }
}

/** A must that names something unknown cannot be said to hold, so it stops the run, unless it is marked as a question. */
function checkNames(entries: Setup['rules'], { courses, rooms, students }: Dataset, warn: Warn): void {
  const codes = new Set(codesInUse(courses));
  const ids = new Set(students.map((student) => student.id));
  const names = new Set(rooms.map((room) => room.name));
  for (const { where, value: rule, settled } of entries) {
    const exams = ('exams' in rule ? (rule.exams ?? []) : []).filter((code) => !codes.has(code));
    const places = ('rooms' in rule ? rule.rooms : []).filter((name) => !names.has(name));
    const people = [...(namedStudentsOf(rule) ?? [])].filter((id) => !ids.has(id));
    if (people.length > 0) warn(`${where}: there is no student ${listed(people.map(quoted), 'or')}.`);
    if (exams.length + places.length === 0) continue;
    const [what, unknown] = exams.length > 0 ? ['exam', exams] : ['room', places];
    const message = `${where}: there is no ${what} ${listed(unknown.map(quoted), 'or')}.`;
    if (rule.must && settled !== false) throw new UserError(`${message} Correct it, or take it out of the rule.`);
    warn(message);
  }
}

/** What the file says of alternative times, over the dataset's policy. A limit of its own takes the place of JCQ's rules. */
function policyOf(
  stated: StoredAlternativePolicy,
  { alternativePolicy, courses }: Dataset,
  warn: Warn,
): StoredAlternativePolicy {
  const codes = new Set(codesInUse(courses));
  const unknown = stated.stays?.filter((code) => !codes.has(code)) ?? [];
  if (unknown.length > 0) warn(`"conflictSittings.stays": there is no exam ${listed(unknown.map(quoted), 'or')}.`);
  const { rules, ...earlier } = alternativePolicy ?? {};
  return { ...earlier, ...(rules && !stated.within && { rules }), ...stated };
}

/** An arrangement for an exam that the student does not sit would do nothing, and nobody would know. */
function checkOwnExams(entries: Setup['students'], dataset: Dataset, warn: Warn): void {
  const differing = entries.filter(({ value }) => value.exams);
  if (differing.length === 0) return;
  const data = indexDataset(dataset);
  for (const { where, value } of differing) {
    const index = data.studentIndex.get(value.id);
    const codes = index === undefined ? [] : codesNotSat(data, index);
    if (codes.length > 0)
      warn(`${where}: they do not sit ${listed(codes.map(quoted), 'or')}, so its arrangements do nothing.`);
  }
}

/** Lists are read before the set-up file is applied, and need the tags of its rooms and its dates. */
export function roomsAndDatesIn(file: TextFile): { rooms: GivenRoom[]; calendar: Calendar } {
  const { rooms, periods } = parseSetup(file, () => {});
  return { rooms: rooms.map(({ value }) => value), calendar: calendarFrom(file.name, periods, NO_CALENDAR) };
}

export interface AppliedSetup {
  dataset: Dataset;
  warnings: string[];
  calendarId?: string;
}

/** The dataset with a set-up file's calendar and rules in place of its own, and the file's details added. */
export function applySetup(dataset: Dataset, file: TextFile): AppliedSetup & { setup: Setup } {
  const warnings: string[] = [];
  function warn(text: string): void {
    if (warnings.length < MOST_WARNINGS) warnings.push(text);
    else warnings[MOST_WARNINGS] = `${file.name} has more warnings than these.`;
  }
  const setup = withKnownSpellings(parseSetup(file, warn), dataset);
  const rules = setup.rules.map((entry) => entry.value);
  const spreads = rules.some((rule) => (rule.kind === 'spread' || rule.kind === 'proximity') && !rule.students);
  const runningCosts = setup.lean === 'none' ? [] : withLean(missingRunningCosts(rules), setup.lean);
  const rooms = withListedTimes<GivenRoom>(
    [...byKey(setup.rooms, ({ name }) => name).values()],
    dataset.rooms,
    ({ name }) => name,
  );
  const staff = withListedTimes([...byKey(setup.staff, ({ id }) => id).values()], dataset.staff ?? [], ({ id }) => id);
  const result: Dataset = {
    ...dataset,
    calendar: calendarFrom(file.name, setup.periods, dataset.calendar),
    courses: coursesWith(file.name, dataset.courses, setup.exams, warn),
    students: studentsWith(file.name, dataset.students, setup.students, warn),
    rooms:
      rooms.length > 0
        ? withRoomIds(rooms, dataset.rooms).map((room) => withinLayout(room, (text) => warn(`${file.name}: ${text}`)))
        : dataset.rooms,
    rules: setup.defaultRules ? [...rules, ...(spreads ? [] : STUDENT_RULES), ...runningCosts] : rules,
    ...(setup.usualMinutes !== undefined && { usualMinutes: setup.usualMinutes }),
    ...(staff.length > 0 && { staff }),
    ...(setup.invigilation && { invigilation: setup.invigilation }),
    ...(setup.seatOrder && { seatOrder: setup.seatOrder }),
    ...(setup.seatSeed !== undefined && { seatSeed: setup.seatSeed }),
  };
  if (setup.conflictSittings) result.alternativePolicy = policyOf(setup.conflictSittings, result, warn);
  if (setup.periods.length === 0) {
    if (!result.courses.some(({ fixedAt }) => fixedAt))
      throw new UserError(`${file.name} has no "periods". List each with its date, start and minutes.`);
    result.calendar = calendarForFixedDates(result);
  }
  checkTimes(setup, result.calendar, warn);
  checkNames(setup.rules, result, warn);
  checkOwnExams(setup.students, result, warn);
  if (setup.rooms.length > 0 && dataset.rooms.length > 0)
    warn(`The rooms of ${file.name} replace those of the room list.`);
  try {
    checkDataset(result);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${file.name}: ${error.message}`) : error;
  }
  return { dataset: withQuestionsSettled(result, setup), warnings, calendarId: setup.calendarId, setup };
}
