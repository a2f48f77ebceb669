import { type Exam, withExtraTime } from '../model/indexed-dataset';
import type { Placement, SpecialSitting } from '../model/timetable';
import { locateSpecial, overlap, sittingOf } from '../rules/schedule';
import type { Desk, Move } from './desk';

/** A stretch of time that no sitting runs into or out of, so that its rooms can be judged alone. */
interface Stretch {
  from: number;
  to: number;
  placements: Placement[];
}

/** Until the student with the most extra time leaves. */
export function longestStay({ data }: Desk, { exam, period }: Move): Pick<Stretch, 'from' | 'to'> {
  const most = exam.students.reduce((most, index) => Math.max(most, data.students[index].extraTimePercent ?? 0), 0);
  const { from, to } = sittingOf(exam, period);
  return { from, to: from + withExtraTime(to - from, most) };
}

export function presentPlaces({ schedule }: Desk, exams: Iterable<Exam>): Move[] {
  return [...exams].flatMap((exam) => {
    const period = schedule.periodOf[exam.index];
    return period ? [{ exam, period }] : [];
  });
}

function findStretches(desk: Desk): Stretch[] {
  const pieces: Stretch[] = [];
  for (const [exam, placement] of desk.placements) {
    for (const place of presentPlaces(desk, [exam]))
      pieces.push({ ...longestStay(desk, place), placements: [placement] });
  }
  for (const special of desk.timetable.specialSittings) {
    const sitting = locateSpecial(desk.data, special);
    if (sitting) pieces.push({ from: sitting.from, to: sitting.to, placements: [] });
  }
  const stretches: Stretch[] = [];
  for (const piece of pieces.sort((a, b) => a.from - b.from)) {
    const last = stretches.at(-1);
    if (last && piece.from < last.to) {
      last.to = Math.max(last.to, piece.to);
      last.placements.push(...piece.placements);
    } else stretches.push(piece);
  }
  return stretches;
}

const known = new WeakMap<Desk, Stretch[]>();

export interface Surroundings {
  placements: Placement[];
  covers: (special: SpecialSitting) => boolean;
}

/** The part of the timetable that could share a room with exams in these places. */
export function surroundings(desk: Desk, places: readonly Move[]): Surroundings {
  const stretches = known.get(desk) ?? findStretches(desk);
  known.set(desk, stretches);
  const spans = places.map((place) => longestStay(desk, place));
  const near = stretches.filter((stretch) => spans.some((span) => overlap(span, stretch)));
  function covers(special: SpecialSitting): boolean {
    const sitting = locateSpecial(desk.data, special);
    return !!sitting && [...spans, ...near].some((span) => overlap(span, sitting));
  }
  return { placements: near.flatMap((stretch) => stretch.placements), covers };
}
