import type { Period } from '../../model/calendar';
import type { Exam } from '../../model/indexed-dataset';
import { type Sitting, sittingOf } from '../../timetable/schedule';
import type { Effort } from './obstacle';

/** Something that the periods of two exams must satisfy. */
export interface Tie {
  exams: [Exam, Exam];
  broken: (first: Sitting, second: Sitting) => boolean;
}

type Choices = Map<Exam, Sitting[]>;

/** Strikes out each choice that a tie leaves without a partner, and says whether every exam still has one. */
function narrow(choices: Choices, tiesOf: Map<Exam, Tie[]>, changed: Set<Exam>, effort: Effort): boolean {
  // A set visits what is added while it is being walked, which makes it the queue.
  for (const exam of changed) {
    changed.delete(exam);
    const own = choices.get(exam) ?? [];
    for (const { exams, broken } of tiesOf.get(exam) ?? []) {
      if (effort.spent) return true;
      const other = exams[0] === exam ? exams[1] : exams[0];
      const before = choices.get(other) ?? [];
      const after = before.filter((theirs) =>
        own.some((ours) => {
          effort.spend(1);
          return exams[0] === exam ? !broken(ours, theirs) : !broken(theirs, ours);
        }),
      );
      if (after.length === 0) return false;
      if (after.length === before.length) continue;
      choices.set(other, after);
      changed.add(other);
    }
  }
  return true;
}

/** Whether a complete search shows that the ties cannot all hold. False when the effort runs out first. */
export function cannotHold(ties: readonly Tie[], periodsOf: (exam: Exam) => Period[], effort: Effort): boolean {
  const tiesOf = new Map<Exam, Tie[]>();
  for (const tie of ties) {
    for (const exam of tie.exams) {
      if (!tiesOf.has(exam)) tiesOf.set(exam, []);
      tiesOf.get(exam)?.push(tie);
    }
  }
  function mayHold(choices: Choices, changed: Set<Exam>): boolean {
    effort.spend(choices.size);
    if (!narrow(choices, tiesOf, changed, effort)) return false;
    const open = [...choices].filter(([, sittings]) => sittings.length > 1);
    if (open.length === 0 || effort.spent) return true;
    const [exam, sittings] = open.reduce((a, b) => (b[1].length < a[1].length ? b : a));
    return sittings.some((sitting) => mayHold(new Map(choices).set(exam, [sitting]), new Set([exam])));
  }
  if (effort.spent) return false;
  const exams = [...tiesOf.keys()];
  const choices = new Map(exams.map((exam) => [exam, periodsOf(exam).map((period) => sittingOf(exam, period))]));
  for (const sittings of choices.values()) effort.spend(sittings.length);
  return !mayHold(choices, new Set(exams));
}
