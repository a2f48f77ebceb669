// Whom a document or an export is for.

import type { Audience } from '../model/audience';
import type { Student } from '../model/dataset';

/**
 * Those at a `noticeBoard` or a door, and those in an `examRoom`, see what the public does and students' ids too, with
 * names if the officer chooses. Only the second see everyone's place, as they would by looking round.
 */
export type Readers = Audience | 'noticeBoard' | 'examRoom';

export function factsFor(readers: Readers): Audience {
  return readers === 'noticeBoard' || readers === 'examRoom' ? 'public' : readers;
}

export function seesAllPlaces(readers: Readers): boolean {
  return readers !== 'public' && readers !== 'noticeBoard';
}

/** A student whose id the readers may not know is still counted, under an id that no file can give. */
export function standInFor(index: number): string {
  return `\0${index}`;
}

export function isStandIn({ id }: Student): boolean {
  return id.startsWith('\0');
}
