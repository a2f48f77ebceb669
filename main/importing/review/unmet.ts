import type { Dataset } from '../../../shared/model/dataset';
import { quoted } from '../text/words';
import { union } from '../values/lists';
import { sentencesOf } from './suspicions';

/** Tags and campuses come from several files, which may spell them differently. */
export function unmetNeeds({ rooms, courses, students }: Dataset): string[] {
  if (rooms.length === 0) return [];
  function lacking(wanted: string[], offered: string[]): string[] {
    const known = new Set(offered.map((name) => name.toLowerCase()));
    return union(wanted.filter((name) => !known.has(name.toLowerCase()))).map(quoted);
  }
  const campuses = rooms.flatMap(({ campus }) => campus ?? []);
  return sentencesOf([
    [
      'No room has these tags, so whoever needs them cannot be seated',
      lacking(
        [...courses, ...students].flatMap(({ needs }) => needs ?? []),
        rooms.flatMap(({ tags }) => tags ?? []),
      ),
    ],
    [
      'No room is on these campuses, so their students cannot be seated',
      campuses.length > 0
        ? lacking(
            students.flatMap(({ campus }) => campus ?? []),
            campuses,
          )
        : [],
    ],
    [
      'These rooms are reserved but have no tags, so they take nobody',
      rooms.filter(({ reserved, tags }) => reserved && !tags?.length).map(({ name }) => name),
    ],
  ]);
}
