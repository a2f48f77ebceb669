import { isAmong, type Period } from '../../../shared/model/calendar';

// A list of times holds whole dates and single periods, as `isAmong` reads them.

/** Takes the periods out. A whole date that loses one of its periods gives way to the others. */
export function withoutPeriods(times: readonly string[], gone: readonly Period[], all: readonly Period[]): string[] {
  const kept = times.filter((time) => !gone.some((period) => isAmong(period, [time])));
  const left = all.filter((period) => !gone.includes(period) && isAmong(period, times) && !isAmong(period, kept));
  return [...kept, ...left.map((period) => period.id)];
}

export function withPeriods(times: readonly string[], added: readonly Period[]): string[] {
  return [...times, ...added.filter((period) => !isAmong(period, times)).map((period) => period.id)];
}

/** The date itself is listed, so that it also covers periods added to that day later. */
export function withDate(times: readonly string[], date: string, all: readonly Period[]): string[] {
  return [
    ...withoutPeriods(
      times,
      all.filter((period) => period.date === date),
      all,
    ),
    date,
  ];
}
