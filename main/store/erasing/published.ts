// Times, seats and duties are worked out from the data, so taking a student out of a published version could change
// other people's. Whatever would change is written down in the version instead.

import { isDeepStrictEqual } from 'node:util';
import { settled } from '../../../shared/dataset-edits/questions';
import type { Dataset } from '../../../shared/model/dataset';
import { type IndexedDataset, indexDataset } from '../../../shared/model/indexed-dataset';
import { SPARE } from '../../../shared/model/room-needs';
import type { Sliced } from '../../../shared/model/sliced';
import { sum } from '../../../shared/model/sum';
import type { Placement } from '../../../shared/model/timetable';
import { openQuestionsOf } from '../../../shared/rules/questions/open-questions';
import { dutiesLostBetween } from '../../../shared/timetable/kept-duties';
import { examWithCode, type Group, type ResolvedTimetable, resolveTimetable } from '../../../shared/timetable/resolve';
import { staysOf } from '../../../shared/timetable/stays';
import { hashOf } from '../canonical';
import type { ChunkReader, ChunkWriter } from '../chunking';
import { DATASET_PARTS, TIMETABLE_PARTS } from '../parts';
import { hashesIn, type Snapshot, Snapshots } from '../snapshots';

/** A version's data and its timetable. */
export interface Version {
  snapshot: Snapshot;
  contents: Snapshot;
}

/** Fixed papers share a sitting if enough of their students are the same, which one student can decide. */
function papersKept(before: IndexedDataset, after: IndexedDataset): Partial<Dataset> | null {
  const [keptPapers, now] = [before, after].map(({ exams }) =>
    exams.flatMap(({ papers }) => (papers ? [papers.map(({ code }) => code)] : [])),
  );
  return isDeepStrictEqual(keptPapers, now) ? null : { keptPapers };
}

/** Those whom no sitting lists go to the emptiest, which may now be another. They are listed where they were. */
function withSittingsListed(before: ResolvedTimetable, after: ResolvedTimetable): ResolvedTimetable {
  const placements = after.stored.placements.map((placement): Placement => {
    const exam = examWithCode(before.data, placement.exam);
    const division = exam && before.divisions.get(exam);
    if (!division || !placement.sittings) return placement;
    const idsIn = (turn: number): string[] =>
      (division.sittings.at(turn)?.students ?? [])
        .map((student) => before.data.students[student].id)
        .filter((id) => after.data.studentIndex.has(id));
    return { ...placement, sittings: placement.sittings.map((ids, turn) => [...new Set([...ids, ...idsIn(turn)])]) };
  });
  return resolveTimetable(after.data, { ...after.stored, placements });
}

/** Of a course's exams: how many of those who are only expected have no seat. */
function sparesLacking(timetable: ResolvedTimetable, code: string): number {
  const papers = timetable.groups.filter(({ exam }) =>
    (exam.papers ?? [exam]).some(({ courses }) => courses.some((course) => course.code === code)),
  );
  const held = (group: Group): number =>
    staysOf(timetable.data, group).flatMap(({ seats }) => seats.filter(({ student }) => student === SPARE)).length;
  return sum(papers.map((group) => Math.max(0, group.spare - held(group))));
}

/** The student's seat cannot be kept for a latecomer if it was in a separate room, say. Fewer are then expected. */
function fewerExpected(before: ResolvedTimetable, after: ResolvedTimetable): Partial<Dataset> | null {
  const { courses } = after.data.dataset;
  const at = courses.findIndex(
    ({ code, expected = 0, students }, index) =>
      students.length < Math.min(expected, before.data.dataset.courses[index].students.length) &&
      sparesLacking(after, code) > sparesLacking(before, code),
  );
  return at < 0 ? null : { courses: courses.with(at, { ...courses[at], expected: courses[at].expected! - 1 }) };
}

/** Nobody can answer a question about a published version, and the erasure leaves its other students as they were. */
function newQuestionsSettled(before: IndexedDataset, after: IndexedDataset): Partial<Dataset> | null {
  const asked = new Set(openQuestionsOf(before).flatMap(({ topic, keys }) => keys.map((key) => `${topic} ${key}`)));
  const opened = openQuestionsOf(after)
    .map((question) => ({ ...question, keys: question.keys.filter((key) => !asked.has(`${question.topic} ${key}`)) }))
    .filter(({ keys, canSettle }) => canSettle && keys.length > 0);
  return opened.length > 0 ? { questions: settled(after.dataset.questions, opened) } : null;
}

/** `after` lacks the student. Gives it with everyone else's times, seats and duties as they were, and as complete. */
function asPublished(before: ResolvedTimetable, after: ResolvedTimetable): ResolvedTimetable {
  let kept = withSittingsListed(before, after);
  function change(parts: Partial<Dataset> | null): boolean {
    if (parts) kept = resolveTimetable(indexDataset({ ...kept.data.dataset, ...parts }), kept.stored);
    return !!parts;
  }
  change(papersKept(before.data, kept.data));
  while (change(fewerExpected(before, kept)));
  change(newQuestionsSettled(before.data, kept.data));
  const lost = dutiesLostBetween(before, kept);
  if (lost.length > 0) change({ keptDuties: [...(kept.data.dataset.keptDuties ?? []), ...lost] });
  return kept;
}

/** Backups share most versions with the database in use, so each is worked out once. */
export class VersionKeeper {
  private readonly known = new Map<string, { version: Version; newChunks: string[] }>();

  *asPublished(before: Version, after: Version, chunks: ChunkReader & ChunkWriter): Sliced<Version> {
    const key = JSON.stringify([before, after]);
    if (!this.known.has(key)) this.known.set(key, yield* workOut(before, after, chunks));
    const { version, newChunks } = this.known.get(key)!;
    for (const json of newChunks) chunks.put(json);
    return version;
  }
}

/** Stores nothing, and gives the chunks that the result needs beyond those of `after`. */
function* workOut(
  before: Version,
  after: Version,
  chunks: ChunkReader,
): Sliced<{ version: Version; newChunks: string[] }> {
  const had = new Set([after.snapshot, after.contents].flatMap(hashesIn));
  const newChunks: string[] = [];
  function put(json: string): string {
    const hash = hashOf(json);
    if (!had.has(hash)) newChunks.push(json);
    return hash;
  }
  const aside = { get: (hash: string) => chunks.get(hash), put };
  const [datasets, timetables] = [new Snapshots(DATASET_PARTS, aside), new Snapshots(TIMETABLE_PARTS, aside)];
  function* read({ snapshot, contents }: Version): Sliced<ResolvedTimetable> {
    return resolveTimetable(indexDataset(yield* datasets.read(snapshot)), yield* timetables.read(contents));
  }
  const erased = yield* read(after);
  const { data, stored } = asPublished(yield* read(before), erased);
  const version = {
    snapshot: data === erased.data ? after.snapshot : yield* datasets.write(data.dataset),
    contents: isDeepStrictEqual(stored, erased.stored) ? after.contents : yield* timetables.write(stored),
  };
  return { version, newChunks };
}
