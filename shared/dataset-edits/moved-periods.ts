import { type Calendar, periodsOf } from '../model/calendar';
import type { Dataset } from '../model/dataset';

/**
 * The parts to change for a new calendar. An imported absence, or a rule, may name a period by its start. Where that start
 * moves, it names the period by its id instead, and so goes with it.
 */
export function withCalendar(dataset: Dataset, calendar: Calendar): Partial<Dataset> {
  const starts = new Map(periodsOf(calendar).map(({ id, start }) => [id, start]));
  const byStart = Map.groupBy(periodsOf(dataset.calendar), ({ date, start }) => `${date} ${start}`);
  const moves = (time: string): boolean =>
    byStart.get(time)?.some(({ id, start }) => starts.has(id) && starts.get(id) !== start) ?? false;
  const byId = (times: string[]): string[] =>
    times.flatMap((time) => (moves(time) ? byStart.get(time)!.map(({ id }) => id) : time));
  const following = <Item extends { unavailable?: string[] }>(item: Item): Item =>
    item.unavailable?.some(moves) ? { ...item, unavailable: byId(item.unavailable) } : item;

  const lists = {
    students: dataset.students.map(following),
    rooms: dataset.rooms.map(following),
    staff: dataset.staff?.map(following),
    rules: dataset.rules.map((rule) =>
      'times' in rule && rule.times.some(moves) ? { ...rule, times: byId(rule.times) } : rule,
    ),
  };
  const changed = Object.entries(lists).filter(([part, items]) =>
    items?.some((item, at) => item !== dataset[part as keyof typeof lists]![at]),
  );
  return { calendar, ...Object.fromEntries(changed) };
}
