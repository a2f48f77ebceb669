import * as fc from 'fast-check';
import type { StoredAlternativePolicy } from '../../shared/model/alternative-policy';
import { type Calendar, periodsOf } from '../../shared/model/calendar';
import { dateOf, dayOf, weekdayOf } from '../../shared/model/clock';
import { type Dataset, type Room, SEAT_ORDERS, type Student } from '../../shared/model/dataset';
import type { Rule, RuleKind } from '../../shared/model/rule';
import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import type { Layout } from '../../shared/model/layout';
import type { Booking } from '../../shared/model/timetable';
import { formOf, RULE_FORMS } from '../../shared/rules/sentences';

export const ALL_KINDS: RuleKind[] = RULE_FORMS.map((form) => form.example.kind);
export const ROOM_KINDS: RuleKind[] = [
  'required-rooms',
  'room-to-itself',
  'one-room',
  'no-mixed-durations',
  'no-small-parts',
  'one-building',
  'few-rooms',
  'few-invigilators',
  'gather-extra-time',
  'enough-staff',
];

export interface Tiny {
  /** The most of each. */
  exams?: number;
  students?: number;
  periods?: number;
  rooms?: number;
  rules?: number;
  kinds?: RuleKind[];
  extraTime?: boolean;
  separateRooms?: boolean;
  /** Tags, reserved rooms, campuses, turnaround, closures by the hour, modes and lecturers. */
  roomKinds?: boolean;
  /** Exams that may have several sittings. */
  divisible?: boolean;
  /** Some of the datasets allow alternative times. */
  conflictSittings?: boolean;
  /** Any policy for alternative times. */
  policy?: boolean;
  /** Some of the datasets have fixed dates, and papers that share a sitting. */
  fixedDates?: boolean;
}

const FIRST_DAY = dayOf('2027-01-11');

// Two share a start, 10:30 begins inside a 120-minute morning, and 11:00 inside its extra time.
const SLOTS = [
  { id: 'a', start: '09:00', minutes: 120 },
  { id: 'b', start: '09:00', minutes: 90 },
  { id: 'c', start: '10:30', minutes: 120 },
  { id: 'd', start: '11:00', minutes: 120 },
  { id: 'e', start: '14:00', minutes: 180 },
  { id: 'f', start: '18:00', minutes: 120 },
];

const TAGS = ['computers', 'Step-free'];
const HOURS = ['2027-01-11 11:15-12:00', '2027-01-11 10:45-14:30', '2027-01-12 08:00-09:01', '2027-01-11 20:30-09:30'];
// prettier-ignore
const RECURRING = [
  'Tuesday', 'Monday 12:00-15:00', 'Monday PM', '00:00-12:00', '09:00', '10:15', 'morning', 'afternoon', 'evening',
  '2027-01-12 to 2027-01-13', '2027-01-11 to 2027-01-12 afternoon',
];

const between = (min: number, max: number) => fc.integer({ min, max });
const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/** Present one time in `odds`. */
function sometimes<Value>(odds: number, value: fc.Arbitrary<Value>): fc.Arbitrary<Value | undefined> {
  return fc.oneof({ weight: odds - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
}

function some<Item>(items: Item[], least: number, most: number): fc.Arbitrary<Item[]> {
  const [minLength, maxLength] = [least, most].map((length) => Math.min(length, items.length));
  return fc.shuffledSubarray(items, { minLength, maxLength });
}

function calendars(most: number): fc.Arbitrary<Calendar> {
  const cells = [0, 1, 2, 4].flatMap((day) => SLOTS.map((slot) => ({ date: dateOf(FIRST_DAY + day), slot })));
  const dated = fc
    .constantFrom(6, 12, 24, 24)
    .chain((count) => some(cells.slice(0, count), 2, most))
    .chain((chosen) => fc.tuple(fc.constant(chosen), sometimes(4, between(1, 50))))
    .map(([chosen, penalty]): Calendar => {
      const priced = chosen.map((cell, index) => (index === 0 ? { ...cell, slot: { ...cell.slot, penalty } } : cell));
      const exceptions = [...Map.groupBy(priced, (cell) => cell.date)].map(([date, own]) => ({
        date,
        slots: own.map((cell) => cell.slot),
      }));
      const [firstDate, lastDate] = [dateOf(FIRST_DAY), dateOf(FIRST_DAY + 4)];
      return { kind: 'dated', firstDate, lastDate, weekend: [], pattern: [], exceptions };
    });
  const numbered = between(1, most).map((count): Calendar => ({ kind: 'numbered', count }));
  const weekly = some(SLOTS, 1, Math.max(1, Math.floor((most + 1) / 2))).map((pattern): Calendar => {
    const [firstDate, lastDate] = [dateOf(FIRST_DAY), dateOf(FIRST_DAY + 1)];
    const skipped = [{ weekday: weekdayOf(lastDate), slot: pattern[0].id }];
    return { kind: 'dated', firstDate, lastDate, weekend: [], pattern, skipped, exceptions: [] };
  });
  return fc.oneof(
    { weight: 6, arbitrary: dated },
    { weight: 1, arbitrary: weekly },
    { weight: 1, arbitrary: numbered },
  );
}

/** With at least so many desks. */
function layouts(desks: number): fc.Arbitrary<Layout> {
  return fc
    .record({ columns: between(2, 4), blocked: some(['A1', 'B1'], 0, 2) })
    .map(({ columns, blocked }) => ({ rows: Math.ceil((desks + blocked.length) / columns), columns, blocked }));
}

function timesIn(calendar: Calendar): string[] {
  const names = periodsOf(calendar).flatMap(({ id, date, start }) => (date ? [id, date, `${date} ${start}`] : [id]));
  return [...new Set(names), ...(calendar.kind === 'dated' ? [...HOURS, ...RECURRING] : [])];
}

function rulesOf(
  kinds: RuleKind[],
  codes: string[],
  allTimes: string[],
  names: string[],
  ids: string[],
): fc.Arbitrary<Rule> {
  const [max, days] = [between(1, 2), between(1, 3)];
  const [exams, linked, times] = [some(codes, 1, 2), some(codes, 2, 3), some(allTimes, 1, 3)];
  const fields: Record<RuleKind, Record<string, fc.Arbitrary<unknown>>> = {
    spread: { must: fc.constant(false) },
    proximity: { must: fc.constant(false) },
    'max-per-day': { max },
    'max-in-days': { max, days },
    'max-in-periods': { max, periods: between(1, 4) },
    'max-in-hours': { max, hours: fc.constantFrom(2, 4, 7.5, 11, 24, 26, 27) },
    'no-back-to-back': {},
    'no-two-apart-in-a-day': {},
    'no-evening-then-morning': { evening: fc.constantFrom('14:00', '18:00') },
    'min-rest': { hours: fc.constantFrom(0.5, 1, 3, 13, 22) },
    'max-days-running': { days: between(1, 2) },
    'max-hours-per-day': { hours: fc.constantFrom(2, 3, 4, 4.5) },
    'barred-times': {},
    'same-period': { exams: linked },
    'different-period': { exams: linked },
    'same-day': { exams: linked },
    'days-apart': { exams: linked, days },
    'in-order': { exams: linked },
    'straight-after': { exams: linked },
    'allowed-periods': { exams, times },
    'barred-periods': { exams, times },
    'exams-early': { exams, days },
    'large-exams-early': { largest: between(0, 3), lastPeriods: between(0, 2) },
    'max-seats-per-period': { max: between(1, 8) },
    'required-rooms': { exams, rooms: some(names, 1, 2) },
    'room-to-itself': { exams: fc.option(exams, { nil: undefined, freq: 3 }) },
    'one-room': { exams: fc.option(exams, { nil: undefined, freq: 3 }) },
    'no-mixed-durations': {},
    'alternate-papers': { must: fc.constant(false) },
    'no-small-parts': { must: fc.constant(false), least: between(1, 3) },
    'one-building': { must: fc.constant(false) },
    'few-rooms': { must: fc.constant(false) },
    'few-periods': { must: fc.constant(false) },
    'few-invigilators': { must: fc.constant(false) },
    'enough-staff': {},
    'gather-extra-time': { must: fc.constant(false) },
    'even-seats': { must: fc.constant(false) },
    'early-in-the-day': { must: fc.constant(false) },
    'large-exams-not-last': { must: fc.constant(false) },
  };
  const strength = {
    must: fc.boolean(),
    importance: sometimes(2, fc.constantFrom('low', 'medium', 'high')),
    weight: sometimes(2, between(0, 9)),
  };
  const named = (kind: RuleKind) => formOf(kind).group === 'Students' && { students: sometimes(3, some(ids, 1, 2)) };
  const each = kinds.map((kind) =>
    fc.record({ kind: fc.constant(kind), ...strength, ...named(kind), ...fields[kind] }),
  );
  return fc.oneof(...each) as fc.Arbitrary<Rule>;
}

/** Now and then the first two courses are short papers at one time for nearly everyone, and others are fixed too. */
function withFixedDates(dataset: Dataset): fc.Arbitrary<Dataset> {
  const { calendar, courses, students } = dataset;
  if (calendar.kind !== 'dated') return fc.constant(dataset);
  const time = fc.constantFrom(...periodsOf(calendar).map(({ date, start }) => `${date} ${start}`));
  const paper = fc.record({ minutes: fc.constantFrom(20, 35), absent: between(0, 1) });
  const season = fc.tuple(time, fc.tuple(paper, paper), fc.tuple(...courses.map(() => sometimes(2, time))));
  return sometimes(3, season).map((drawn) => {
    if (!drawn) return dataset;
    const [shared, papers, others] = drawn;
    const fixed = courses.map((course, at) => {
      if (at >= papers.length) return { ...course, fixedAt: others[at] };
      const ids = students.map(({ id }) => id).toSpliced(at, papers[at].absent);
      return { code: course.code, minutes: papers[at].minutes, students: ids, fixedAt: shared };
    });
    return { ...dataset, courses: fixed };
  });
}

/** Datasets small enough for brute force, with every kind of rule, period, room and arrangement. */
export function tinyDatasets(tiny: Tiny = {}): fc.Arbitrary<Dataset> {
  const { exams = 4, students = 6, periods = 5, rooms = 3, rules = 3, kinds = ALL_KINDS } = tiny;
  const { extraTime = true, separateRooms = true, roomKinds = true, divisible = roomKinds } = tiny;
  const never = fc.constant(undefined);
  const rarely = <Value>(odds: number, value: fc.Arbitrary<Value>) => (roomKinds ? sometimes(odds, value) : never);
  const campus = fc.constantFrom('City', 'city', 'Park');
  const sizes = fc.tuple(calendars(periods), between(2, exams), between(1, students), between(0, rooms));
  return fc.noBias(sizes).chain(([calendar, examCount, studentCount, roomCount]) => {
    const codes = range(examCount).map((index) => `E${index}`);
    const ids = range(studentCount).map((index) => `S${index}`);
    const names = range(roomCount).map((index) => `R${index}`);
    const times = timesIn(calendar);
    // From `least` 0, a value may take a default away.
    const arrangements = (least: number) => ({
      extraTimePercent: extraTime ? sometimes(2 + 2 * least, fc.constantFrom(...[0, 25, 50, 100].slice(least))) : never,
      extraMinutes: extraTime ? sometimes(8, fc.constantFrom(...[0, 20, 45].slice(least))) : never,
      restMinutesPerHour: extraTime ? sometimes(8, fc.constantFrom(...[0, 10, 15].slice(least))) : never,
      separateRoom: separateRooms ? sometimes(10, fc.constantFrom(...[false, true].slice(least))) : never,
      roomAtMost: separateRooms ? sometimes(12, between(least, 3)) : never,
      scribe: separateRooms ? sometimes(30, fc.constant(true)) : never,
      needs: rarely(14, some(TAGS, least, 1)),
    });
    const student = (id: string): fc.Arbitrary<Student> =>
      fc.record({
        id: fc.constant(id),
        ...arrangements(1),
        exams: sometimes(8, fc.dictionary(fc.constantFrom(...codes), fc.record(arrangements(0)), { maxKeys: 2 })),
        unavailable: sometimes(8, some(times, 1, 1)),
        maxPerDay: kinds.includes('max-per-day') && rules > 0 ? sometimes(12, between(1, 2)) : never,
        validUntil: fc.constant(id.endsWith('2') ? '2099-07-31' : undefined),
        campus: rarely(10, campus),
        email: fc.constant(id.endsWith('1') ? `${id}@example.org` : undefined),
      });
    const course = (code: string) =>
      fc.record({
        code: fc.constant(code),
        students: some(ids, 0, Math.ceil(studentCount / 2)),
        minutes: sometimes(2, fc.constantFrom(60, 90, 90, 120, 120, 150)),
        readingMinutes: sometimes(16, fc.constantFrom(15, 30)),
        workMinutes: rarely(3, fc.constantFrom(30, 60, 100)),
        expected: sometimes(6, between(1, 5)),
        needs: rarely(14, some(TAGS, 1, 1)),
        mode: rarely(10, fc.constantFrom('online', 'window', 'room')),
        lecturers: rarely(6, some(['T1', 't1', 'T2'], 1, 2)),
        sittings: divisible ? sometimes(4, between(2, 3)) : never,
        title: sometimes(2, fc.constant(`About ${code}`)),
        // Only the last course varies so, which keeps the number of exams within reach of brute force.
        ...(code === codes.at(-1) && {
          sitsWith: sometimes(5, fc.constant(codes[0])),
          extraPapers: examCount < exams ? sometimes(4, fc.constant([{ code: `${code}-2` }])) : never,
        }),
      });
    const room = (name: string): fc.Arbitrary<Room> =>
      fc.record({
        id: fc.constant(name),
        name: fc.constant(name),
        seats: between(1, students),
        layout: sometimes(2, layouts(students)),
        building: sometimes(2, fc.constantFrom('North', 'South')),
        separate: separateRooms && name !== names[0] ? sometimes(5, fc.constant(true)) : never,
        unavailable: sometimes(5, some(roomKinds ? times : times.filter((time) => !/:\d\d-/.test(time)), 1, 2)),
        tags: rarely(2, some(TAGS, 1, 2)),
        reserved: name !== names[0] ? rarely(8, fc.constant(true)) : never,
        campus: rarely(4, campus),
        turnaround: rarely(6, fc.constantFrom(15, 60, 200)),
        invigilators: sometimes(4, between(0, 3)),
        penalty: sometimes(6, between(1, 20)),
      });
    const person = (index: number) =>
      fc.record({
        id: fc.constant(`T${index}`),
        share: sometimes(3, fc.constantFrom(0, 0.5, 2)),
        maxPerDay: sometimes(3, between(1, 2)),
        chief: sometimes(4, fc.constant(true)),
        unavailable: sometimes(3, some(times, 1, 2)),
        available: sometimes(6, some(times, 1, 4)),
        exams: sometimes(4, some(codes, 1, 1)),
      });
    const dataset = fc.record({
      students: fc.tuple(...ids.map(student)),
      courses: fc.tuple(...codes.map(course)),
      calendar: fc.constant(calendar),
      staff: sometimes(
        2,
        between(1, 5).chain((count) => fc.tuple(...range(count).map(person))),
      ),
      invigilation: sometimes(
        2,
        fc.record({
          least: between(1, 2),
          per: between(2, 4),
          reserves: between(0, 1),
          ownExam: fc.constantFrom('any', 'barred', 'preferred'),
          chiefFrom: sometimes(4, fc.constant(2)),
          before: sometimes(2, fc.constantFrom(15, 30)),
          after: sometimes(3, fc.constant(15)),
          travel: sometimes(2, fc.constantFrom(0, 180)),
        }),
      ),
      seatOrder: sometimes(2, fc.constantFrom(...SEAT_ORDERS)),
      usualMinutes: sometimes(6, fc.constantFrom(null, 90)),
      ...(tiny.conflictSittings && { alternativePolicy: sometimes(2, fc.constant({ allowed: true })) }),
      ...(tiny.policy && { alternativePolicy: alternativePolicies(codes) }),
      rooms: fc.tuple(...names.map(room)),
      rules: fc.array(rulesOf(kinds, codes, times, names, ids), { maxLength: rules, size: 'max' }),
    });
    const drawn = tiny.fixedDates ? dataset.chain((each) => withFixedDates(each as Dataset)) : dataset;
    // Through JSON, so that absent fields are truly absent, as in a stored dataset.
    return fc.noBias(drawn).map((value): Dataset => JSON.parse(JSON.stringify(value)));
  });
}

/** Each exam in any period, whatever the rules say, and now and then unplaced. */
export function anyBookings(data: IndexedDataset): fc.Arbitrary<Booking[]> {
  const period = fc.option(fc.constantFrom(...data.periods), { freq: 12 });
  return fc
    .noBias(fc.tuple(...data.exams.map(() => period)))
    .map((chosen) => chosen.flatMap((each, exam) => (each ? { exam: data.exams[exam].code, period: each.id } : [])));
}

/** Mostly allowing alternative times, so that there are some to test. */
export function alternativePolicies(codes: string[]): fc.Arbitrary<StoredAlternativePolicy> {
  return fc.record({
    allowed: fc.constantFrom(true, true, true, true, true, undefined, false),
    within: sometimes(2, fc.constantFrom('day', 'next-day', 'any')),
    breakMinutes: sometimes(2, fc.constantFrom(0, 20, 60)),
    samePaper: sometimes(4, fc.boolean()),
    points: sometimes(4, fc.constantFrom(0, 50, 1000)),
    rules: sometimes(5, fc.constantFrom('jcq', 'jcq-a-level')),
    stays: sometimes(4, some(codes, 1, 2)),
  });
}
