import type { Period } from '../model/calendar';
import type { Notice, StudentPlace } from './changes';

export type PeriodNamer = (period: Period) => string;

function whereText({ room, seat }: StudentPlace): string {
  if (room === null) return '';
  return seat === null ? room : `${room}, seat ${seat}`;
}

function placeText(place: StudentPlace, nameOf: PeriodNamer): string {
  const when = place.end ? `${nameOf(place.period)} to ${place.end}` : nameOf(place.period);
  return place.room === null ? when : `${when}, ${whereText(place)}`;
}

/** What to tell the student about one exam, to follow its code. */
export function noticeText({ kind, before, after }: Notice, nameOf: PeriodNamer): string {
  if (!after) return kind === 'dropped' ? 'No longer sits this exam' : 'Has no time at present; a new one is to follow';
  if (!before) return `New: ${placeText(after, nameOf)}`;
  if (kind === 'time') return `Now ${placeText(after, nameOf)} (was ${placeText(before, nameOf)})`;
  return `Same time, now in ${whereText(after) || 'a room to be given'} (was ${whereText(before) || 'without a room'})`;
}
