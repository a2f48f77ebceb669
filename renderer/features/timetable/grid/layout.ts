import type { Period } from '../../../../shared/model/calendar';
import { isClosed } from '../../../../shared/model/closures';
import type { IndexedDataset } from '../../../../shared/model/indexed-dataset';

const NUMBERED_COLUMNS = 4;

/** One day, or a few numbered periods. */
export interface Row {
  date: string | null;
  /** Whether days without exams come just before it. */
  afterBreak: boolean;
  cells: (Period | undefined)[];
}

/** Periods line up under their start times, unless that would need more columns than the longest day has. */
export function rowsOf(periods: readonly Period[]): Row[] {
  const days = [...Map.groupBy(periods, ({ date, index }) => date ?? Math.floor(index / NUMBERED_COLUMNS)).values()];
  const columns = Math.max(0, ...days.map((day) => day.length));
  const starts = [...new Set(periods.map(({ start }) => start))].sort();
  return days.map((day, position) => {
    const lined = starts.map((start) => day.find((period) => period.start === start));
    const linesUp = starts.length === columns && day.every((period) => lined.includes(period));
    return {
      date: day[0].date,
      afterBreak: position > 0 && day[0].date !== null && day[0].day > days[position - 1][0].day + 1,
      cells: linesUp ? lined : Array.from({ length: columns }, (_, column) => day.at(column)),
    };
  });
}

/** The period that an arrow key leads to. */
export function periodTowards(periods: readonly Period[], from: Period, key: string): Period | undefined {
  const along: Partial<Record<string, number>> = {
    ArrowLeft: from.index - 1,
    ArrowRight: from.index + 1,
    Home: 0,
    End: periods.length - 1,
  };
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return periods[along[key] ?? -1];
  const rows = rowsOf(periods);
  const row = rows.findIndex(({ cells }) => cells.includes(from));
  const cells = rows[row + (key === 'ArrowUp' ? -1 : 1)]?.cells ?? [];
  return cells.slice(0, rows[row].cells.indexOf(from) + 1).findLast(Boolean) ?? cells.find(Boolean);
}

/** The most that can start in a period: the seats of the rooms then open, or a cap. Infinity without either. */
export function capacityOf(data: IndexedDataset, { from }: Period): number {
  const { rooms, rules } = data;
  const open = rooms.filter((room) => !isClosed(data, room, { from, to: from + 1 }));
  const seats = rooms.length > 0 ? open.reduce((sum, room) => sum + room.seats, 0) : Infinity;
  return Math.min(
    seats,
    ...rules.flatMap((rule) => (rule.kind === 'max-seats-per-period' && rule.must ? rule.max : [])),
  );
}
