import { counted, listed, whenName } from '../../shared/format/words';
import { narrowed } from '../../shared/model/audience';
import { AVOID_PENALTY, type Period, periodsOf } from '../../shared/model/calendar';
import type { Closable } from '../../shared/model/closures';
import { type Dataset, datasetSchema } from '../../shared/model/dataset';
import { UserError } from '../../shared/model/errors';
import { indexDataset } from '../../shared/model/indexed-dataset';
import type { OpenQuestion } from '../../shared/model/open-question';
import { openQuestionsOf } from '../../shared/rules/questions/open-questions';
import { shiftedBy, timeOfPeriod, timesOfItem, WEEKDAYS, whenOf, whenText } from '../../shared/model/when';
import { codesInUse } from '../../shared/dataset-edits/courses';

/** One entry to a line, so that the file can be read and compared. */
function linedJson(sections: Record<string, unknown>): string {
  const lines = Object.entries(sections).flatMap(([name, value]) => {
    if (value === undefined || (Array.isArray(value) && value.length === 0)) return [];
    const text = Array.isArray(value)
      ? `[\n${value.map((entry) => `    ${JSON.stringify(entry)}`).join(',\n')}\n  ]`
      : JSON.stringify(value);
    return `  "${name}": ${text}`;
  });
  return `{\n${lines.join(',\n')}\n}\n`;
}

/** In a file, hours that end before they start would be a slip, so those that run past midnight are written as two. */
function withinDays(time: string): string[] {
  const when = whenOf(time);
  if (!when?.start || !when.end || when.end > when.start) return [time];
  const weekday = when.weekday === undefined ? undefined : (when.weekday + 1) % WEEKDAYS.length;
  return [whenText({ ...when, end: '24:00' }), shiftedBy(whenText({ ...when, weekday, start: '00:00' }), 1)];
}

/** For each item that a question is or was about, whether all of them are settled. */
function settledMarks({ questions = [] }: Dataset, open: OpenQuestion[]): Map<string, { settled: boolean }> {
  return new Map<string, { settled: boolean }>([
    ...questions.flatMap(({ of, key, answered }) => (answered ? [[`${of} ${key}`, { settled: true }] as const] : [])),
    ...open.flatMap(({ of, keys }) => keys.map((key) => [`${of} ${key}`, { settled: false }] as const)),
  ]);
}

/** All of a dataset but its enrolments, as the command line reads it, and what had to be left out. */
export function setupFileOf(dataset: Dataset, calendarId: string): { text: string; warnings: string[] } {
  const { students, courses, calendar, rooms, rules, staff, alternativePolicy, ...settings } = narrowed(
    datasetSchema,
    dataset,
    'office',
  );
  const periods = periodsOf(calendar);
  if (calendar.kind === 'numbered' || periods.length === 0)
    throw new UserError('A set-up file needs dates and times. Give the dataset’s calendar some first.');

  const ids = new Set(periods.map(({ id }) => id));
  const named = new Set([students, rooms, staff ?? [], rules].flat().flatMap(timesOfItem));
  const needsId = (period: Period): boolean => named.has(period.id) || timeOfPeriod(period, periods) === period.id;
  const [codes, roomNames] = [new Set(codesInUse(courses)), new Set(rooms.map(({ name }) => name))];
  const gone = new Set<string>();
  const kept = (names: readonly string[] | undefined, isKnown: (name: string) => boolean): string[] | undefined =>
    names?.filter((name) => isKnown(name) || !gone.add(name));
  const timesOf = (times: readonly string[] | undefined): string[] | undefined =>
    kept(times, (time) => ids.has(time) || whenOf(time) !== null)?.flatMap(withinDays);
  const open = openQuestionsOf(indexDataset(dataset));
  const marks = settledMarks(dataset, open);
  /** An item with an open question keeps the names that are gone, so that the question is asked again. */
  const isOpen = (mark: string): boolean => marks.get(mark)?.settled === false;
  const timesFor = (mark: string, times: readonly string[] | undefined): string[] | undefined =>
    isOpen(mark) ? times?.flatMap(withinDays) : timesOf(times);
  const entryOf = <Item extends Closable>(mark: string, item: Item): Item => ({
    ...item,
    unavailable: timesFor(mark, item.unavailable),
    available: timesFor(mark, item.available),
    ...marks.get(mark),
  });

  const text = linedJson({
    ...settings,
    conflictSittings: alternativePolicy && { ...alternativePolicy, allowed: alternativePolicy.allowed ?? null },
    calendarId,
    defaultRules: false,
    periods: periods.map((period) => {
      const { id, date, start, minutes, penalty } = period;
      const price = penalty === AVOID_PENALTY ? { avoid: true } : penalty > 0 && { penalty };
      return { date, start, minutes, ...price, ...(needsId(period) && { id: id.slice(`${date}/`.length) }) };
    }),
    rooms: rooms.map(({ id, firstRows, ...room }) => entryOf(`rooms ${id}`, room)),
    exams: courses.flatMap(({ students: enrolled, ...course }) =>
      Object.keys(course).length > 1 || enrolled.length === 0 || marks.has(`courses ${course.code}`)
        ? { ...course, ...marks.get(`courses ${course.code}`) }
        : [],
    ),
    students: students.flatMap(({ name, email, ...student }) =>
      Object.keys(student).length > 1 || marks.has(`students ${student.id}`)
        ? entryOf(`students ${student.id}`, student)
        : [],
    ),
    staff: staff?.map((person) => entryOf(`staff ${person.id}`, person)),
    rules: rules.map((rule, index) => ({
      ...rule,
      ...(marks.get(`rules ${index}`) ?? {
        ...('exams' in rule && { exams: kept(rule.exams, (code) => codes.has(code)) }),
        ...('rooms' in rule && { rooms: kept(rule.rooms, (name) => roomNames.has(name)) }),
      }),
      ...('times' in rule && { times: timesFor(`rules ${index}`, rule.times) }),
    })),
  });
  const lack = `The set-up file leaves out ${counted(gone.size, 'exam, room or period', 'exams, rooms or periods')} that the dataset names but no longer has`;
  const warnings = [
    gone.size > 0 && `${lack}: ${listed(Array.from(gone, (name) => whenName(name, [])))}.`,
    open.length > 0 &&
      `${counted(open.length, 'question is', 'questions are')} still open, so no timetable made with this file is complete. Answer under Questions, and save it again.`,
  ];
  return { text, warnings: warnings.filter((warning) => warning !== false) };
}
