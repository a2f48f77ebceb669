import { alternativePolicyOf } from '../model/alternative-policy';
import { mostInRoom } from '../model/arrangements';
import type { Student } from '../model/dataset';
import { barredTimesRulesFor, binds, namedStudentsOf } from '../model/named-students';
import { examAt } from '../format/words';
import { cached } from '../model/cached';
import { type Exam, examsNamed, type IndexedDataset, isTimed } from '../model/indexed-dataset';
import { lecturersOf } from '../model/lecturers';
import { isLink } from '../model/links';
import { proximityPoints, spreadPoints, weightOf } from '../model/points';
import type { Rule, RuleKind } from '../model/rule';
import { evenSeatsOf, largeExamsOf } from '../model/running-costs';
import { eachSittingAmong, placedAmong, type Schedule } from '../timetable/schedule';
import type { RoomPlan } from '../timetable/stays';
import { type Breach, breachOf } from './breach';
import { brokenLinks, lecturerClashes } from './exams/broken-links';
import { brokenSittings } from './exams/broken-sittings';
import { anySeats, crowdedAfterMove, crowdedPeriods, seatsBeyond, type SeatsJudge } from './exams/crowded-periods';
import * as period from './exams/wrong-period';
import * as room from './rooms/exams-in-wrong-rooms';
import { samePaperNeighbours } from './rooms/same-paper-neighbours';
import * as seat from './rooms/students-without-seats';
import { sentenceOf } from './sentences';
import { pricedAlternatives, unworkableAlternatives } from './students/alternative-times';
import { atBarredTimes } from './students/barred-times';
import { bunched } from './students/bunched-exams';
import { backToBack, clashes, eveningThenMorning, tooLittleRest, twoApartInADay } from './students/exams-too-close';
import type { StudentScorer } from './students/scorer';
import { shortOfTime } from './students/time-to-work';
import { tooManyDaysRunning, tooManyHoursInADay } from './students/tiring-days';
import { tooManyInDays, tooManyInHours, tooManyInPeriods } from './students/too-many-exams';

/** What is asked of every timetable, whatever its rules. */
export type BuiltIn =
  | 'clash'
  | 'too-long'
  | 'special-sitting'
  | 'alternative-price'
  | 'take-home'
  | 'lecturer'
  | 'sittings'
  | 'unseated'
  | 'seat-given-twice'
  | 'over-capacity'
  | 'room-unavailable'
  | 'room-unsuitable'
  | 'turnaround'
  | 'not-separate'
  | 'too-many-in-room'
  | 'period-penalty'
  | 'room-penalty';

export interface Demand {
  kind: RuleKind | BuiltIn;
  /** One of `IndexedDataset.rules`; null for what is built in. */
  rule: Rule | null;
  /** What is asked, as a sentence without a full stop. */
  title: string;
  must: boolean;
  /** Points per breach. */
  weight: number;
}

/** A scorer says what it reads, so that a preview need only run those that a move can change. */
export type Scorer =
  | { reads: 'diary'; count: StudentScorer }
  | {
      reads: 'schedule';
      /** The exams whose periods matter. */
      exams: Exam[];
      breaches: (schedule: Schedule) => Breach[];
      /** A quicker `breaches` of `after`, which may leave out any that do not depend on the moved exams. */
      afterMove?: (before: Schedule, after: Schedule, moved: readonly Exam[]) => Breach[];
      /** Where each exam's period is judged by itself. */
      test?: period.PeriodTest;
    }
  | {
      reads: 'rooms';
      breaches: (plan: RoomPlan) => Breach[];
      /** It adds up over all the rooms that start together, so no room can be judged alone. */
      acrossRooms?: true;
    };

export type Check = Demand & Scorer;

function byDiary(count: StudentScorer): Scorer {
  return { reads: 'diary', count };
}

function onlyFor(isBound: (student: Student) => boolean, scorer: Scorer): Scorer {
  if (scorer.reads !== 'diary') return scorer;
  return byDiary((diary, student, onBreach) => (isBound(student) ? scorer.count(diary, student, onBreach) : 0));
}

function byRooms(breaches: (plan: RoomPlan) => Breach[]): Scorer {
  return { reads: 'rooms', breaches };
}

function bySeatsInUse(exams: Exam[], judge: SeatsJudge): Scorer {
  return {
    reads: 'schedule',
    exams,
    breaches: (schedule) => crowdedPeriods(schedule, judge),
    afterMove: (before, after, moved) => crowdedAfterMove(before, after, moved, judge),
  };
}

function byPeriod(exams: Exam[], test: period.PeriodTest): Scorer {
  const judged = new Set(exams);
  function breaches(schedule: Schedule, among: readonly Exam[] = exams): Breach[] {
    const sittings = test.everySitting ? eachSittingAmong(schedule, among) : placedAmong(schedule, among);
    return sittings.flatMap((sitting) => {
      const count = test.count(sitting.exam, sitting.period);
      if (count === 0) return [];
      return breachOf([sitting], () => `${examAt(sitting)} ${test.complaint(sitting.exam, sitting.period)}.`, {
        count,
      });
    });
  }
  const afterMove = (_before: Schedule, after: Schedule, moved: readonly Exam[]): Breach[] =>
    breaches(
      after,
      moved.filter((exam) => judged.has(exam)),
    );
  return { reads: 'schedule', exams, breaches, afterMove, test };
}

function scorerOf(rule: Rule, data: IndexedDataset): Scorer {
  const { periods } = data;
  const exams = examsNamed(data, 'exams' in rule ? rule.exams : undefined);
  if (isLink(rule)) return { reads: 'schedule', exams, breaches: (schedule) => brokenLinks(schedule, rule, exams) };
  switch (rule.kind) {
    case 'spread':
      return byDiary(bunched(spreadPoints));
    case 'proximity':
      return byDiary(bunched(proximityPoints));
    case 'max-per-day':
      return byDiary(tooManyInDays(rule.max, 1));
    case 'max-in-days':
      return byDiary(tooManyInDays(rule.max, rule.days));
    case 'max-in-periods':
      return byDiary(tooManyInPeriods(rule.max, rule.periods, periods));
    case 'max-in-hours':
      return byDiary(tooManyInHours(rule.max, rule.hours));
    case 'no-back-to-back':
      return byDiary(backToBack(periods));
    case 'no-two-apart-in-a-day':
      return byDiary(twoApartInADay(periods));
    case 'no-evening-then-morning':
      return byDiary(eveningThenMorning(rule.evening));
    case 'min-rest':
      return byDiary(tooLittleRest(rule.hours));
    case 'max-days-running':
      return byDiary(tooManyDaysRunning(rule.days));
    case 'max-hours-per-day':
      return byDiary(tooManyHoursInADay(rule.hours));
    case 'barred-times':
      return byDiary(atBarredTimes(data));
    case 'allowed-periods':
      return byPeriod(exams, period.outsideAllowedPeriods(rule, data));
    case 'barred-periods':
      return byPeriod(exams, period.inBarredPeriods(rule, data));
    case 'exams-early':
      return byPeriod(exams, period.afterFirstDays(rule, periods));
    case 'large-exams-early':
      return byPeriod(period.largestExams(data, rule.largest), period.inLastPeriods(rule, periods));
    case 'max-seats-per-period':
      return bySeatsInUse(exams, seatsBeyond(rule.max));
    case 'early-in-the-day':
      return byPeriod(exams, period.lateInTheDay(data));
    case 'large-exams-not-last':
      return byPeriod(largeExamsOf(data), period.onLastDate(data));
    case 'even-seats':
      return bySeatsInUse(exams, seatsBeyond(evenSeatsOf(data)));
    case 'few-periods':
      return bySeatsInUse(exams, anySeats(data));
    case 'few-rooms':
      return byRooms(room.roomsOpened);
    case 'few-invigilators':
      return byRooms(room.invigilatorsNeeded);
    case 'enough-staff':
      return { reads: 'rooms', breaches: room.staffShort, acrossRooms: true };
    case 'gather-extra-time':
      return byRooms(room.roomsOpenLate);
    case 'no-small-parts':
      return byRooms((plan) => room.smallParts(plan, rule.least));
    case 'one-building':
      return byRooms(room.acrossBuildings);
    case 'required-rooms':
      return byRooms((plan) => room.outsideRequiredRooms(plan, new Set(exams), rule.rooms));
    case 'room-to-itself':
      return byRooms((plan) => room.sharedRooms(plan, new Set(exams)));
    case 'one-room':
      return byRooms((plan) => room.splitExams(plan, new Set(exams)));
    case 'no-mixed-durations':
      return byRooms(room.mixedDurations);
    case 'alternate-papers':
      return byRooms(samePaperNeighbours);
  }
}

function must(kind: Demand['kind'], title: string, scorer: Scorer): Check {
  return { kind, rule: null, title, must: true, weight: 0, ...scorer };
}

function penalty(kind: BuiltIn, title: string, scorer: Scorer): Check {
  return { kind, rule: null, title, must: false, weight: 1, ...scorer };
}

/** Everything that a timetable is judged by: the built-in checks that apply to the dataset, then its rules. */
export const checksOf = cached((data: IndexedDataset): Check[] => {
  const { exams, periods, rooms, rules, students } = data;
  const checks = [must('clash', 'No student has two exams at once', byDiary(clashes))];
  if (exams.some((exam) => exam.minutes !== null)) {
    checks.push(must('too-long', 'Every exam fits its period', byPeriod(exams, period.tooLong)));
  }
  // No move of an exam can break or mend this one. Its kind is a released word of the command line's JSON.
  const alternatives: Scorer = { reads: 'schedule', exams: [], breaches: unworkableAlternatives };
  checks.push(must('special-sitting', 'Every alternative time has a period, long enough for its exam', alternatives));
  checks.push(
    must('sittings', 'An exam’s sittings follow one another, and are no more than it may have', {
      reads: 'schedule',
      exams,
      breaches: brokenSittings,
    }),
  );
  const hasNoRule = (student: Student): boolean =>
    !!student.unavailable?.length && barredTimesRulesFor(data, student).length === 0;
  if (students.some(hasNoRule)) {
    const title = sentenceOf({ kind: 'barred-times', must: true }, data);
    checks.push(must('barred-times', title, onlyFor(hasNoRule, byDiary(atBarredTimes(data)))));
  }
  const windows = exams.filter((exam) => !isTimed(exam));
  if (windows.length > 0) {
    checks.push(
      must('take-home', 'Every student has time to do each take-home exam', {
        reads: 'schedule',
        exams,
        breaches: (schedule) => shortOfTime(schedule, windows),
        afterMove: (_before, after, moved) => shortOfTime(after, moved),
      }),
    );
  }
  if (lecturersOf(data).length > 0) {
    const taught = [...new Set(lecturersOf(data).flatMap((lecturer) => lecturer.exams))];
    checks.push(
      must('lecturer', 'No lecturer has two exams at once', {
        reads: 'schedule',
        exams: taught,
        breaches: lecturerClashes,
      }),
    );
  }
  if (rooms.length > 0) {
    checks.push(
      must('unseated', 'Every student has one room and one seat', byRooms(seat.unseated)),
      must('seat-given-twice', 'No seat has two students at once', byRooms(seat.seatsGivenTwice)),
      must('over-capacity', 'No room holds more than it seats', byRooms(seat.overCapacity)),
      must('room-unavailable', 'Rooms are used only when available', byRooms(seat.inUnavailableRooms)),
      must('not-separate', 'Students who need a separate room have one', byRooms(seat.notSeparate)),
    );
    const arrangements = students.flatMap((each) => (each.exams ? [each, ...Object.values(each.exams)] : each));
    if (arrangements.some((each) => mostInRoom(each) < Infinity)) {
      const title = 'Students who need a room alone, or with few others, have one';
      checks.push(must('too-many-in-room', title, byRooms(seat.withTooManyOthers)));
    }
    const isParticular =
      rooms.some((each) => each.separate || each.reserved || each.campus) ||
      [...exams, ...arrangements].some((each) => each.needs?.length);
    if (isParticular) {
      checks.push(
        must('room-unsuitable', 'Every student is in a room that suits them', byRooms(seat.inUnsuitableRooms)),
      );
    }
  }
  if (rooms.some((each) => each.turnaround)) {
    checks.push(must('turnaround', 'Rooms have their turnaround between sittings', byRooms(seat.withinTurnaround)));
  }
  if (periods.some((each) => each.penalty > 0)) {
    checks.push(penalty('period-penalty', 'No exam is in a period to avoid', byPeriod(exams, period.inAvoidedPeriod)));
  }
  if (rooms.some((each) => each.penalty)) {
    checks.push(penalty('room-penalty', 'No exam is in a room to avoid', byRooms(room.inAvoidedRooms)));
  }
  const { points } = alternativePolicyOf(data.dataset);
  if (points !== undefined) {
    const priced: Scorer = { reads: 'schedule', exams: [], breaches: pricedAlternatives };
    checks.push({ ...penalty('alternative-price', 'No student needs an alternative time', priced), weight: points });
  }
  for (const rule of rules) {
    const demand = { kind: rule.kind, rule, title: sentenceOf(rule, data), must: rule.must, weight: weightOf(rule) };
    const scorer = scorerOf(rule, data);
    checks.push({
      ...demand,
      ...(namedStudentsOf(rule) ? onlyFor((student) => binds(rule, student), scorer) : scorer),
    });
  }
  return checks;
});

/** Tells one demand from another, in any dataset. */
export function demandKey({ kind, rule }: Demand): string {
  return JSON.stringify(rule ?? kind);
}
