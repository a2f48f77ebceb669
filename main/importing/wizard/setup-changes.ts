import { isDeepStrictEqual } from 'node:util';
import { counted, listed } from '../../../shared/format/words';
import { isAmong, periodsOf } from '../../../shared/model/calendar';
import type { Dataset } from '../../../shared/model/dataset';
import { staffName } from '../../../shared/model/staff';

/** What a set-up file alters or removes of the exams, students, rooms and staff that a dataset has. */
export function setupChanges(name: string, before: Dataset, after: Dataset): string[] {
  const periods = periodsOf(before.calendar);
  /** A dataset names a period by its id, and a file by its start. */
  const plainTime = (time: string): string =>
    periods.find((period) => time !== period.date && isAmong(period, [time]))?.id ?? time;
  const plain = (item: object): object =>
    'unavailable' in item && Array.isArray(item.unavailable)
      ? { ...item, unavailable: item.unavailable.map(plainTime) }
      : item;

  function compare<Item extends object>(
    noun: string,
    itemsOf: (dataset: Dataset) => Item[],
    keyOf: (item: Item) => string,
    nameOf = keyOf,
  ): string[] {
    const now = new Map(itemsOf(after).map((item) => [keyOf(item), item]));
    const { changes = [], removes = [] } = Object.groupBy(itemsOf(before), (item) => {
      const later = now.get(keyOf(item));
      return !later ? 'removes' : isDeepStrictEqual(plain(item), plain(later)) ? 'keeps' : 'changes';
    });
    return Object.entries({ 'changes the details of': changes, removes })
      .filter(([, items]) => items.length > 0)
      .map(([does, items]) => `${name} ${does} ${counted(items.length, noun)}: ${listed(items.map(nameOf))}.`);
  }

  return [
    ...compare(
      'exam',
      ({ courses }) => courses,
      ({ code }) => code,
    ),
    ...compare(
      'student',
      ({ students }) => students,
      ({ id }) => id,
    ),
    ...compare(
      'room',
      ({ rooms }) => rooms,
      (room) => room.name,
    ),
    ...compare(
      'invigilator',
      ({ staff = [] }) => staff,
      ({ id }) => id,
      staffName,
    ),
  ];
}
