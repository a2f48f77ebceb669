import { cached } from '../../model/cached';
import { barredPeriodsOf, isClosed } from '../../model/closures';
import { forbiddenTimesOf } from '../../model/named-students';
import { sum } from '../../model/sum';
import { counted, examList, figure, studentList } from '../../format/words';
import type { Period } from '../../model/calendar';
import type { Room } from '../../model/dataset';
import { type Exam, examsNamed, type IndexedDataset, isTimed } from '../../model/indexed-dataset';
import {
  fewestRooms,
  needsOfExam,
  type RoomNeed,
  seatsNeeding,
  suitableRooms,
  suitsMainRoom,
} from '../../model/room-needs';
import { fewestSittingsOf, runFault } from '../../model/sittings';
import type { Check } from '../checks';
import { askedOfRoom } from '../rooms/why-no-room';
import { type Bar, mustList } from './obstacle';
import { roomKindBars } from './room-kinds';
import { seatCapOf, suppliesOf, type Supply } from './seat-supply';
import { takeHomeBars } from './take-home-bars';

function most(periods: readonly Period[], valueOf: (period: Period) => number): number {
  return Math.max(...periods.map(valueOf));
}

function periodBar(exam: Exam, check: Check, shuts: Bar['shuts']): Bar {
  const explain: Bar['explain'] = (periods) => {
    if (check.kind !== 'too-long') {
      const cause = `${mustList([check])} keeps ${exam.code} out`;
      return exam.fixedAt && !exam.fixedPeriod
        ? { cause, remedy: 'add a period at its fixed date', step: 'calendar' }
        : { cause, remedy: 'loosen that must', step: 'rules' };
    }
    const longest = most(periods, (period) => period.minutes);
    return {
      cause: `${exam.code} lasts ${exam.minutes} minutes, and the longest period has ${longest}`,
      remedy: `lengthen one period to ${exam.minutes} minutes`,
      step: 'calendar',
    };
  };
  return { shuts, explain, musts: [check] };
}

function barredStudentsBar(data: IndexedDataset, exam: Exam): Bar[] {
  const bound = exam.students.filter((student) => forbiddenTimesOf(data, data.students[student]).length > 0);
  if (bound.length === 0 || !isTimed(exam) || exam.sittings > 1) return [];
  const barredTo = (student: number): readonly Period[] => barredPeriodsOf(data)(data.students[student], exam);
  const shut = new Uint8Array(data.periods.length);
  for (const periods of new Set(bound.map(barredTo))) for (const { index } of periods) shut[index] = 1;
  const explain: Bar['explain'] = (periods) => {
    const away = periods.map((period) => bound.filter((each) => barredTo(each).includes(period)));
    const students = [...new Set(away.flat())];
    const [fewest] = away.sort((a, b) => a.length - b.length);
    const names = (some: number[]): string => studentList(some.map((student) => data.students[student]));
    return {
      cause: `the barred times of ${names(students)} keep ${exam.code} out`,
      remedy: `lift a barred time of ${names(fewest)}, or make barred times a preference`,
      step: 'rules',
      students,
    };
  };
  return [{ shuts: (period) => shut[period.index] === 1, explain }];
}

function runBar(data: IndexedDataset, exam: Exam): Bar {
  const count = fewestSittingsOf(data, exam);
  const explain: Bar['explain'] = () => ({
    cause: `${exam.code} needs ${count} sittings, in consecutive periods that are long enough`,
    remedy: `find it more seats, or give one day ${count} such periods`,
    step: 'calendar',
  });
  return { shuts: (period) => runFault(data, exam, period, count) !== null, explain };
}

function seatBar(exams: Exam[], needed: number, heldIn: (period: Period) => number, where: string): Bar {
  const explain: Bar['explain'] = (periods) => {
    const held = Math.max(0, most(periods, heldIn));
    const who = exams.length === 1 ? `${exams[0].code} needs` : `${examList(exams)} must sit together and need`;
    return {
      cause: `${who} ${counted(needed, 'seat')}, and ${where} ${figure(held)}`,
      remedy: `find ${counted(needed - held, 'more seat')} for one period`,
      step: 'rooms',
    };
  };
  return { shuts: (period) => needed > Math.max(0, heldIn(period)), explain };
}

/** Each student who must be alone takes a whole room from the rest: at best, one of the smallest. */
function aloneBar(data: IndexedDataset, exams: Exam[], seats: number): Bar[] {
  const students = exams.flatMap((exam) =>
    [...needsOfExam(data)(exam)].flatMap(([need, own]) => (need.atMost === 1 ? own : [])),
  );
  if (students.length === 0) return [];
  function shuts({ from }: Period): boolean {
    const open = data.rooms.filter((room) => room.seats > 0 && !isClosed(data, room, { from, to: from + 1 }));
    const sizes = open.map((room) => room.seats).sort((a, b) => a - b);
    return sizes.length < students.length || sum(sizes.slice(students.length)) < seats - students.length;
  }
  const explain: Bar['explain'] = () => ({
    cause: `in ${examList(exams)}, ${studentList(students.map((each) => data.students[each]))} must ${students.length > 1 ? 'each ' : ''}have a room alone, and there are too few rooms for that`,
    remedy: 'add small rooms or offices, or let some of them share a room',
    step: 'rooms',
    students,
  });
  return [{ shuts, explain, ofOwnNeeds: true }];
}

/** The others are not named where the first shuts a period, since they would only say the same again. */
function firstOf(first: Bar, others: Bar[]): Bar[] {
  return [
    first,
    ...others.map((bar) => ({ ...bar, shuts: (period: Period) => !first.shuts(period) && bar.shuts(period) })),
  ];
}

/** The bars of one exam, or of several that must sit together and have one sitting each. */
export function barsOf(data: IndexedDataset, checks: readonly Check[]): (exams: Exam[]) => Bar[] {
  const own = data.exams.map((): Bar[] => []);
  const byPeriod = (rooms: Room[]): Supply[] => data.periods.map((period) => [period]).map(suppliesOf(data, rooms));
  const supplies = byPeriod(data.rooms);
  const ordinarySeats = (exam: Exam): number =>
    Math.ceil(seatsNeeding(data, exam, (need) => need.ordinary) / exam.sittings);

  const suppliesFor = cached((need: RoomNeed) => byPeriod(suitableRooms(data)(need)));
  /** The one room must be on the campus of any of its students who belong to one. */
  function oneRoomBar(exam: Exam): Bar {
    const needs = exam.sittings > 1 ? [] : [...needsOfExam(data)(exam).keys()];
    const bound = needs.find((need) => need.ordinary && need.campus !== null && suitableRooms(data)(need).length > 0);
    const where = bound
      ? `it must be in one room, which for some of its students must be ${askedOfRoom(data, bound)}, where the largest holds`
      : 'it must be in one room, of which the largest holds';
    const own = bound ? suppliesFor(bound) : supplies;
    return seatBar([exam], ordinarySeats(exam), ({ index }) => own[index].largest, where);
  }

  for (const check of checks.filter((each) => each.must)) {
    const { rule } = check;
    if (check.reads === 'schedule' && check.test) {
      const { count } = check.test;
      for (const exam of check.exams) own[exam.index].push(periodBar(exam, check, (period) => count(exam, period) > 0));
    } else if (rule?.kind === 'one-room' && data.rooms.length > 0) {
      for (const exam of examsNamed(data, rule.exams)) {
        if (fewestRooms(needsOfExam(data)(exam).keys()) > 1) continue;
        own[exam.index].push({ ...oneRoomBar(exam), musts: [check] });
      }
    } else if (rule?.kind === 'required-rooms' && data.rooms.length > 0) {
      const rooms = data.rooms.filter(({ name }) => rule.rooms.includes(name));
      const held = byPeriod(rooms).map(({ seats, separateSeats }) => seats + separateSeats);
      for (const exam of examsNamed(data, rule.exams)) {
        own[exam.index].push({
          ...seatBar([exam], ordinarySeats(exam), ({ index }) => held[index], 'its required rooms hold'),
          musts: [check],
        });
      }
    }
  }

  const mustsOf = (wanted: Check['kind']): Check[] => checks.filter(({ kind, must }) => must && kind === wanted);
  const barred = mustsOf('barred-times');
  if (barred.length > 0) {
    for (const exam of data.exams)
      own[exam.index].push(...barredStudentsBar(data, exam).map((bar) => ({ ...bar, musts: barred })));
  }

  const [cap, takeHome] = [seatCapOf(data), mustsOf('take-home')];
  return (exams) => {
    const bars = [...exams.flatMap((exam) => own[exam.index]), ...takeHomeBars(data, exams, takeHome)];
    const seats = exams.reduce((sum, exam) => sum + Math.ceil(exam.seats / exam.sittings), 0);
    if (cap < seats)
      bars.push({
        ...seatBar(exams, seats, () => cap, 'a must caps the seats in a period at'),
        musts: mustsOf('max-seats-per-period'),
      });
    if (exams[0].sittings > 1) return [...firstOf(runBar(data, exams[0]), roomKindBars(data, exams)), ...bars];
    if (data.rooms.length === 0) return bars;

    const separate = exams.reduce((sum, exam) => sum + seatsNeeding(data, exam, (need) => need.separate), 0);
    const quiet = exams.reduce((sum, exam) => sum + seatsNeeding(data, exam, (need) => !suitsMainRoom(need)), 0);
    function held({ index }: Period): number {
      const { seats: ordinary, smallest, separateSeats } = supplies[index];
      const overflow = separate - separateSeats;
      // Separate students beyond the rooms kept for them take a whole ordinary room from the others.
      const wasted = overflow > 0 && seats > quiet ? Math.max(0, smallest - overflow - (quiet - separate)) : 0;
      return ordinary + Math.min(quiet, separateSeats) - wasted;
    }
    const which = data.rooms.some((room) => room.unavailable?.length) ? 'the rooms that are available' : 'the rooms';
    const where = separate > 0 ? `with its separate students kept apart ${which} hold` : `${which} together hold`;
    return [
      ...firstOf(seatBar(exams, seats, held, where), [...roomKindBars(data, exams), ...aloneBar(data, exams, seats)]),
      ...bars,
    ];
  };
}
