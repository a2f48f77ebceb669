// May this student sit this exam in this room? The rules, the proofs, seating and the search all ask here,
// and ask `closures.ts` whether the room is open then.

import { arrangementsOf, extraTimeOf, hasExtraTime, mostInRoom, needsHelper } from './arrangements';
import { cached } from './cached';
import type { Room, Student } from './dataset';
import { type Exam, examsNamed, type IndexedDataset } from './indexed-dataset';
import { rulesIn } from './rule-groups';
import { sum } from './sum';
import { nameKey } from './text-keys';

/** Stands for a student in a seat that is kept for someone who has not enrolled yet. */
export const SPARE = -1;

/** What one student needs of a room for one exam. Equal needs are the same object. */
export interface RoomNeed {
  /** In lower case, as is the campus. */
  tags: readonly string[];
  campus: string | null;
  /** Nobody who `suitsMainRoom` may be in the room at the same time. */
  separate: boolean;
  /** The most candidates who may be in the room with them, themselves included. */
  atMost: number;
  /** They have extra time, and may leave their exam's rooms to sit with others who do. */
  gathered: boolean;
  /** They have a reader or a scribe. */
  helper: boolean;
  /** It is for an alternative time. */
  alternative: boolean;
  /** It asks no more than the exam does, but for a campus. Only such seats answer to the rules about an exam's rooms. */
  ordinary: boolean;
}

/** In lower case, as sentences quote them, by their keys. */
function tagsByKey(tags: readonly string[] = []): Map<string, string> {
  return new Map(tags.map((tag) => [nameKey(tag), tag.trim().toLowerCase()]));
}

const tagsOf = cached(({ tags }: Pick<Room | RoomNeed, 'tags'>) => tagsByKey(tags));
export const campusOf = cached((room: Room): string => nameKey(room.campus ?? ''));
export const buildingOf = cached((room: Room): string => nameKey(room.building ?? ''));
const knownNeeds = cached((_data: IndexedDataset) => new Map<string, RoomNeed>());
const hasCampuses = cached((data: IndexedDataset): boolean => data.rooms.some((room) => room.campus));

/** None without the rule. Nor any that may have several sittings, or that required rooms or a must keeps in its rooms. */
const examsToGather = cached((data: IndexedDataset): Set<Exam> => {
  const isAsked = data.rules.some(({ kind }) => kind === 'gather-extra-time');
  const exams = new Set(isAsked ? data.exams.filter(({ sittings }) => sittings === 1) : []);
  for (const rule of rulesIn(data, 'exam rooms')) {
    if (rule.must || rule.kind === 'required-rooms')
      for (const exam of examsNamed(data, rule.exams)) exams.delete(exam);
  }
  return exams;
});

function workOut(data: IndexedDataset, exam: Exam, student: number, alternative: boolean): RoomNeed {
  const person: Student = student === SPARE ? { id: '' } : data.students[student];
  const arrangements = arrangementsOf(person, exam);
  const { needs = [], separateRoom: separate = false } = arrangements;
  const shared = tagsByKey(exam.needs);
  const tags = [...tagsByKey([...needs, ...exam.needs]).values()].sort();
  const campus = person.campus && hasCampuses(data) ? nameKey(person.campus) : null;
  const atMost = mostInRoom(arrangements);
  const gathered = !alternative && hasExtraTime(extraTimeOf(person, exam)) && examsToGather(data).has(exam);
  const ordinary = !alternative && !separate && !gathered && atMost === Infinity && tags.length === shared.size;
  const need = { tags, campus, separate, atMost, gathered, helper: needsHelper(arrangements), alternative, ordinary };
  const [known, key] = [knownNeeds(data), JSON.stringify(need)];
  if (!known.has(key)) known.set(key, need);
  return known.get(key) as RoomNeed;
}

/** By student index: the same for students who ask the same of a room, and empty for those who ask nothing. */
const wishesOf = cached(({ students }: IndexedDataset): string[] =>
  students.map((student) => {
    const { needs, campus, separateRoom, exams } = student;
    const [atMost, isLate] = [mostInRoom(student), hasExtraTime(student)];
    const asks = needs || campus || separateRoom || exams || isLate || atMost < Infinity;
    return asks
      ? JSON.stringify([needs, campus, separateRoom, isLate, atMost, needsHelper(student), exams && student.id])
      : '';
  }),
);
const needsByWishes = cached((_data: IndexedDataset) => cached((_exam: Exam) => new Map<string, RoomNeed>()));

export function needOf(data: IndexedDataset, exam: Exam, student: number, alternative: boolean = false): RoomNeed {
  if (alternative) return workOut(data, exam, student, true);
  const wishes = student === SPARE ? '' : wishesOf(data)[student];
  const known = needsByWishes(data)(exam);
  if (!known.has(wishes)) known.set(wishes, workOut(data, exam, student, false));
  return known.get(wishes) as RoomNeed;
}

/** Some students, and any spare seats, by what they need. */
export function byNeed(
  data: IndexedDataset,
  {
    exam,
    students,
    spare,
    alternative,
  }: { exam: Exam; students: readonly number[]; spare: number; alternative?: unknown },
): Map<RoomNeed, number[]> {
  if (exam.mode !== 'room') return new Map();
  const all = spare > 0 ? [...students, ...Array<number>(spare).fill(SPARE)] : students;
  return Map.groupBy(all, (student) => needOf(data, exam, student, !!alternative));
}

/** An exam is not split by having one ordinary room on each of its students' campuses. */
export function fewestRooms(needs: Iterable<RoomNeed>): number {
  return Math.max(1, [...needs].filter(({ ordinary, campus }) => ordinary && campus !== null).length);
}

/** Such a student may not sit in a separate room, nor with anyone who needs one. */
export function suitsMainRoom({ separate, atMost }: RoomNeed): boolean {
  return !separate && atMost === Infinity;
}

/** Why the room will not do, as the end of a sentence that starts with its name. Null if it will. */
export function unsuitability(room: Room, need: RoomNeed): string | null {
  const tags = tagsOf(room);
  for (const [key, tag] of tagsOf(need)) if (!tags.has(key)) return `lacks “${tag}”`;
  if (need.campus !== null && campusOf(room) !== need.campus) return 'is not on their campus';
  if (room.separate && suitsMainRoom(need) && !need.alternative) return 'is kept for students who need a separate room';
  // The room has every tag that they need, so any need at all is one of its tags.
  if (room.reserved && need.tags.length === 0 && !(room.separate && !suitsMainRoom(need)))
    return tags.size > 0 ? `is reserved for those who need “${[...tags.values()].join('” or “')}”` : 'is reserved';
  return null;
}

/** In ranked order. */
export const suitableRooms = cached((data: IndexedDataset) =>
  cached((need: RoomNeed): Room[] => data.rooms.filter((room) => unsuitability(room, need) === null)),
);

/** An exam's students and spare seats, by what they need. */
export const needsOfExam = cached((data: IndexedDataset) =>
  cached((exam: Exam) => byNeed(data, { exam, students: exam.students, spare: exam.spare })),
);

export function seatsNeeding(data: IndexedDataset, exam: Exam, test: (need: RoomNeed) => boolean): number {
  return sum(Array.from(needsOfExam(data)(exam), ([need, { length }]) => (test(need) ? length : 0)));
}

/** Whether whoever has the other need can sit only in rooms that suit the first, or like the first in none. */
export const confines = cached((data: IndexedDataset) =>
  cached((need: RoomNeed) => {
    const rooms = new Set(suitableRooms(data)(need));
    return cached((other: RoomNeed): boolean => {
      const own = suitableRooms(data)(other);
      return own.length > 0 ? own.every((room) => rooms.has(room)) : rooms.size === 0;
    });
  }),
);
