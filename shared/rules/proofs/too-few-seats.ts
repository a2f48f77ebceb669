import { capitalised, counted, examList, figure, listed, periodName } from '../../format/words';
import type { Period } from '../../model/calendar';
import { areAllFixed } from '../../model/fixed-dates';
import { type Exam, examsNamed, type IndexedDataset } from '../../model/indexed-dataset';
import { seatsNeeding } from '../../model/room-needs';
import { sum } from '../../model/sum';
import { indexesOf, type Obstacle } from './obstacle';
import { tooFewOfAKind } from './room-kinds';
import { seatCapOf, type Supplies, suppliesOf } from './seat-supply';
import { type ExamSet, poolsOf } from './units';

/** Exams that must have a room to themselves, and have someone to put in it. */
function loners(data: IndexedDataset): Set<Exam> {
  const exams = data.rules.flatMap((rule) =>
    rule.must && rule.kind === 'room-to-itself' ? examsNamed(data, rule.exams) : [],
  );
  return new Set(
    data.rooms.length === 0 ? [] : exams.filter((exam) => seatsNeeding(data, exam, (need) => need.ordinary) > 0),
  );
}

/** Periods that start together share their seats, so each start is counted once. */
function shortage(
  data: IndexedDataset,
  periods: Period[],
  units: ExamSet[],
  alone: Set<Exam>,
  supplies: Supplies,
): Obstacle | undefined {
  const cap = seatCapOf(data);
  const starts = [...Map.groupBy(periods, (period) => period.from).values()].map(supplies);
  const inRooms = starts.map((supply) => (data.rooms.length > 0 ? supply.seats + supply.separateSeats : Infinity));
  const seats = inRooms.map((held) => Math.min(cap, held));
  const most = Math.max(...seats);
  const everywhere = periods === data.periods;
  const which = everywhere ? '' : ` that will do for them (${listed(periods.map(periodName), 'and', 4)})`;
  const thePeriods = `the ${counted(periods.length, 'period')}${which}`;
  const exams = units.flatMap((unit) => unit.exams);
  const isFixed = areAllFixed(exams);
  function periodsOr(count: number, otherwise: string): string {
    const add = everywhere ? `Add ${counted(count, 'period')}` : `Open ${counted(count, 'more period')} to them`;
    return isFixed ? `${capitalised(otherwise)}.` : `${add}, or ${otherwise}.`;
  }
  const obstacle = (named: Exam[], cause: string, remedy: string): Obstacle => ({
    cause,
    remedy,
    step: isFixed ? 'rooms' : everywhere ? 'calendar' : 'rules',
    exams: indexesOf(named),
    students: [],
  });

  const needed = sum(units.map((unit) => unit.seats));
  const short = needed - sum(seats);
  if (short > 0) {
    const capped = inRooms.some((held) => held > cap) ? `, at no more than ${figure(cap)} each` : '';
    return obstacle(
      exams,
      `${everywhere ? 'The exams' : examList(exams)} need ${counted(needed, 'seat')} in all, ` +
        `and there are ${figure(sum(seats))} in ${thePeriods}${capped}.`,
      periodsOr(
        Math.ceil(short / most),
        `find ${counted(Math.ceil(short / starts.length), 'more seat')} for ${isFixed && starts.length === 1 ? 'that' : 'every'} period`,
      ),
    );
  }
  const large = units.filter((unit) => unit.seats * 2 > most);
  if (large.length > starts.length) {
    const named = large.flatMap((unit) => unit.exams);
    return obstacle(
      named,
      `${examList(named)} each need over half of the ${counted(most, 'seat')}, so no two can start together, ` +
        `and ${thePeriods} cannot hold ${large.length}.`,
      periodsOr(large.length - starts.length, 'find more seats'),
    );
  }
  const single = exams.filter((exam) => alone.has(exam));
  const rooms = sum(starts.map((supply) => supply.rooms));
  if (single.length <= rooms) return undefined;
  return obstacle(
    single,
    `${counted(single.length, 'exam')} must each have a room to itself, and there is room for ${rooms} in ${thePeriods}.`,
    `Let ${figure(single.length - rooms + 1)} of them share, or add rooms${isFixed ? '' : ' or periods'}.`,
  );
}

/** Exams that need more seats or rooms than all the periods that they could have can give. */
export function tooFewSeats(data: IndexedDataset, units: ExamSet[]): Obstacle[] {
  if (data.rooms.length === 0 && seatCapOf(data) === Infinity) return [];
  const [alone, supplies] = [loners(data), suppliesOf(data, data.rooms)];
  const found = poolsOf(data, units).flatMap((pool) => shortage(data, pool.periods, pool.units, alone, supplies) ?? []);
  return found.length > 0
    ? found
    : tooFewOfAKind(
        data,
        units.flatMap((unit) => unit.exams),
      );
}
