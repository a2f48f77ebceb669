// Whether a timetable is complete, and why not. Every screen, document and exit code takes that from here.

import type { Formats } from '../format/formats';
import { counted, listed } from '../format/words';
import { cached } from '../model/cached';
import type { ResolvedTimetable } from '../timetable/resolve';
import { unconfirmedCount } from '../timetable/unresolved';
import { evaluate, type Finding } from './evaluate';
import { areClashesKnown } from './questions/facts';
import { openQuestionsOf } from './questions/open-questions';

/** For each kind of reason, the gravest first: what it counts, and how it is seen to. */
const KINDS = {
  unplaced: { one: 'exam unplaced', many: 'exams unplaced', remedy: 'mend' },
  clash: { one: 'student with a clash', many: 'students with a clash', remedy: 'mend' },
  unseated: { one: 'student without a seat', many: 'students without a seat', remedy: 'mend' },
  broken: { one: 'must broken', many: 'musts broken', remedy: 'mend' },
  question: { one: 'open question', many: 'open questions', remedy: 'answer' },
  unconfirmed: { one: 'alternative time to confirm', many: 'alternative times to confirm', remedy: 'confirm' },
} as const;
export type ReasonKind = keyof typeof KINDS;

export interface Reason {
  kind: ReasonKind;
  count: number;
  /** Such as `2 exams unplaced`. It names nobody, since it stands on public lists too. */
  words: string;
  /** Mend the timetable, answer on the list of questions, or confirm on the timetable. */
  remedy: (typeof KINDS)[ReasonKind]['remedy'];
}

/** A rota has a verdict of its own, in `rotaCountsOf`: an unfilled duty changes nothing that a student is told. */
export interface Verdict {
  complete: boolean;
  reasons: Reason[];
  /** False without enrolments. Counts of students, such as those with a clash, then mean nothing and are not shown. */
  clashesKnown: boolean;
}

export const verdictOf = cached((timetable: ResolvedTimetable): Verdict => {
  const { unplaced, broken } = evaluate(timetable);
  const ofStudents = (kind: Finding['kind']): Finding | undefined =>
    broken.find((each) => each.kind === kind && each.students.length > 0);
  const [clash, unseated] = [ofStudents('clash'), ofStudents('unseated')];
  const counts: Record<ReasonKind, number> = {
    unplaced: unplaced.length,
    clash: clash?.students.length ?? 0,
    unseated: unseated?.students.length ?? 0,
    broken: broken.filter((each) => each !== clash && each !== unseated).length,
    question: openQuestionsOf(timetable.data).length,
    unconfirmed: unconfirmedCount(timetable),
  };
  const reasons = (Object.keys(KINDS) as ReasonKind[]).flatMap((kind): Reason | [] => {
    const [count, { one, many, remedy }] = [counts[kind], KINDS[kind]];
    return count > 0 ? { kind, count, words: counted(count, one, many), remedy } : [];
  });
  return { complete: reasons.length === 0, reasons, clashesKnown: areClashesKnown(timetable.data) };
});

export function needsMending({ reasons }: Verdict): boolean {
  return reasons.some(({ remedy }) => remedy === 'mend');
}

/** `2 exams unplaced and 1 open question`, with the figures as the reader writes them. */
export function reasonsText({ plural }: Formats, reasons: readonly Reason[]): string {
  return listed(reasons.map(({ kind, count }) => plural(count, KINDS[kind].one, KINDS[kind].many)));
}
