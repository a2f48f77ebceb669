// Facts about exams, students and rooms that bind like musts, where the dataset lacks what it takes to honour them.

import { dateName, listed } from '../../format/words';
import { arrangementsSchema, type Course } from '../../model/dataset';
import { isMostlyFixed } from '../../model/fixed-dates';
import { hasArrangements } from '../../model/has-arrangements';
import { type Exam, type IndexedDataset, isTimed } from '../../model/indexed-dataset';
import { forbiddenTimesOf } from '../../model/named-students';
import { type OpenQuestion, TOPICS } from '../../model/open-question';
import { keyOf } from '../../model/text-keys';
import { whenOf } from '../../model/when';

/** False while there are exams and nobody is enrolled in any of them. */
export function areClashesKnown({ exams }: IndexedDataset): boolean {
  return exams.length === 0 || exams.some(({ students }) => students.length > 0);
}

/** Whether a time can hold against nothing: dates or hours among numbered periods, or the id of a period that is gone. */
export function isMeaningless({ periods, periodIndex }: IndexedDataset, time: string): boolean {
  return periods.length > 0 && (whenOf(time) ? periods[0].date === null : !periodIndex.has(time));
}

/** One question for all the keys that have not been settled. None if there are no such keys. */
function ask(
  data: IndexedDataset,
  asked: Omit<OpenQuestion, 'answers' | 'canSettle'> & Partial<OpenQuestion>,
): OpenQuestion[] {
  const records = data.dataset.questions?.filter(({ of, topic }) => of === asked.of && topic === asked.topic);
  const settled = new Set(asked.canSettle ? records?.map(({ key }) => key) : []);
  const keys = [...new Set(asked.keys)].filter((key) => !settled.has(key));
  return keys.length > 0 ? [{ answers: [], canSettle: false, ...asked, keys }] : [];
}

function codesOf(courses: Course[], test: (course: Course) => unknown): string[] {
  return courses.filter(test).map(({ code }) => code);
}

function enrolmentQuestions(data: IndexedDataset): OpenQuestion[] {
  if (!areClashesKnown(data)) {
    const text = 'Nobody is enrolled in any exam, so clashes cannot be known. Import a file that says who sits what.';
    return [{ of: 'students', keys: [], topic: TOPICS.noEnrolments, text, answers: [], canSettle: false }];
  }
  const timed = data.exams.filter(isTimed).flatMap(({ courses }) => courses);
  return ask(data, {
    of: 'courses',
    keys: codesOf(timed, ({ expected, students }) => expected && students.length === 0),
    topic: TOPICS.nobodyEnrolled,
    text: 'Students are expected, but none is enrolled, so their clashes with other exams cannot be known.',
    answers: [{ label: 'Their students sit nothing else' }],
    canSettle: true,
  });
}

function examQuestions(data: IndexedDataset): OpenQuestion[] {
  const withoutLength = data.exams.flatMap((exam) =>
    exam.minutes === null && exam.readingMinutes > 0 ? exam.courses : [],
  );
  const withoutRooms = data.exams.flatMap((exam) =>
    data.rooms.length === 0 && exam.mode === 'room' ? exam.courses : [],
  );
  return [
    ...ask(data, {
      of: 'courses',
      keys: codesOf(withoutLength, ({ readingMinutes }) => readingMinutes),
      topic: TOPICS.readingTime,
      text: 'There is reading time, but no length to add it to. Give each exam a length.',
      answers: [{ label: 'Take the reading time away', set: { readingMinutes: null } }],
    }),
    ...ask(data, {
      of: 'courses',
      keys: codesOf(
        data.exams.filter(isTimed).flatMap(({ courses }) => courses),
        ({ workMinutes }) => workMinutes,
      ),
      topic: TOPICS.workingTime,
      text: 'There is a working time, which only a take-home window has. A timed exam lasts its length.',
      answers: [
        { label: 'Take the working time away', set: { workMinutes: null } },
        { label: 'It is a take-home window', set: { mode: 'window' } },
      ],
    }),
    ...ask(data, {
      of: 'courses',
      keys: codesOf(withoutRooms, ({ needs }) => needs?.length),
      topic: TOPICS.needs,
      text: 'A kind of room is needed, but no rooms are listed, so nothing checks that there are enough. Add the rooms.',
      answers: [{ label: 'Rooms are found elsewhere' }],
      canSettle: true,
    }),
  ];
}

/** In a board's season Sittings must not make up a date unasked. Nor can it keep one that has no period. */
function fixedDateQuestions(data: IndexedDataset): OpenQuestion[] {
  const { fixed = [], free = [] } = Object.groupBy(data.exams, ({ fixedAt }) => (fixedAt ? 'fixed' : 'free'));
  const isBoardSeason = fixed.length > 0 && (isMostlyFixed(data.exams) || data.dataset.alternativePolicy?.rules);
  const dates = new Set(data.periods.map(({ date }) => date));
  function lacksPeriod({ fixedAt = '', fixedPeriod }: Exam): boolean {
    return !fixedPeriod && !dates.has(fixedAt);
  }
  return [
    ...ask(data, {
      of: 'courses',
      keys: (isBoardSeason ? free : []).filter(({ students }) => students.length > 0).map(({ code }) => code),
      topic: TOPICS.noDate,
      text: 'Candidates are entered, but no board’s timetable gives a date. Import the one that does, or give each its fixed date.',
      answers: [
        { label: 'There is no written exam', set: { noExam: true } },
        { label: 'Sittings may choose the time' },
      ],
      canSettle: true,
    }),
    ...ask(data, {
      of: 'courses',
      keys: fixed.filter(lacksPeriod).map(({ code }) => code),
      topic: TOPICS.fixedDate,
      text: 'The calendar has no period at the fixed date and time. Add the period, or correct the date.',
    }),
  ];
}

/** One question for each date on which some students' arrangements end, if the calendar goes on after it. */
function expiryQuestions(data: IndexedDataset): OpenQuestion[] {
  const lastDate = data.periods.at(-1)?.date;
  if (!lastDate) return [];
  const ending = data.students.filter(
    (student, index) =>
      (student.validUntil ?? lastDate) < lastDate && hasArrangements(student) && data.examsOfStudent[index].length > 0,
  );
  const fields = [...arrangementsSchema.keyof().options, 'exams', 'maxPerDay', 'validUntil'];
  return [...Map.groupBy(ending, ({ validUntil }) => validUntil!)].flatMap(([date, students]) =>
    ask(data, {
      of: 'students',
      keys: students.map(({ id }) => id),
      topic: TOPICS.validUntil,
      text: `Some or all of their arrangements are valid until ${dateName(date)} ${date.slice(0, 4)}, and the exams go on after that.`,
      answers: [
        { label: 'They hold for these exams', set: { validUntil: lastDate } },
        { label: 'Take away all but barred times', set: Object.fromEntries(fields.map((field) => [field, null])) },
      ],
    }),
  );
}

/** Once any room has a campus, the musts about rooms take over. One campus that most students share says nothing. */
function campusQuestions(data: IndexedDataset): OpenQuestion[] {
  const { rooms, students } = data;
  if (rooms.length === 0 || rooms.some(({ campus }) => campus)) return [];
  const bound = students.filter(({ campus }) => campus);
  const written = new Set(bound.map(({ campus = '' }) => campus));
  const campuses = [...new Map(Array.from(written, (campus) => [keyOf(campus), campus])).values()];
  if (campuses.length === 0 || (campuses.length === 1 && bound.length > students.length / 2)) return [];
  return ask(data, {
    of: 'rooms',
    keys: rooms.map(({ id }) => id),
    topic: TOPICS.campus,
    text: `Students are to sit at ${listed(campuses, 'or')}, but no room has a campus. Give each room its own.`,
    answers: [{ label: 'Campuses do not matter' }],
    canSettle: true,
  });
}

function timeQuestions(data: IndexedDataset): OpenQuestion[] {
  const isNumbered = data.periods[0]?.date === null;
  // A bar on a numbered period beyond the last is kept as it was meant.
  const hasStrays = (times: readonly string[] = []): boolean =>
    times.some((time) => isMeaningless(data, time) && !(isNumbered && /^\d+$/.test(time)));
  const students = data.students.filter(
    (student) => hasStrays(forbiddenTimesOf(data, student)) || (isNumbered && student.maxPerDay),
  );
  const rooms = data.rooms.filter(({ unavailable }) => hasStrays(unavailable));
  const text = isNumbered
    ? 'What is said of their dates and hours cannot be kept with numbered periods. Give the calendar dates and times.'
    : 'They are unavailable in periods that the calendar no longer has. Give those times again, by date and hour.';
  return [
    ...ask(data, { of: 'students', keys: students.map(({ id }) => id), topic: TOPICS.times, text }),
    ...ask(data, { of: 'rooms', keys: rooms.map(({ id }) => id), topic: TOPICS.times, text }),
  ];
}

export function factQuestions(data: IndexedDataset): OpenQuestion[] {
  return [
    enrolmentQuestions,
    examQuestions,
    fixedDateQuestions,
    expiryQuestions,
    campusQuestions,
    timeQuestions,
  ].flatMap((questions) => questions(data));
}
