import type { IndexedDataset } from '../model/indexed-dataset';
import { proximityPoints } from '../model/points';
import type { Schedule } from '../timetable/schedule';
import { seatsInUse } from './exams/crowded-periods';
import { bunched } from './students/bunched-exams';
import { backToBack, clashes } from './students/exams-too-close';
import type { StudentScorer } from './students/scorer';
import { tooManyInDays } from './students/too-many-exams';
import { type Tally, tallyStudents } from './tally';

export type QualityMeasure = 'clashes' | 'backToBack' | 'twoInADay' | 'threeInADay';

/** The same counts for every timetable, whatever its rules. "Two in a day" includes those with three. */
export interface Quality extends Record<QualityMeasure, Tally> {
  /** The steps from one of a student's exams to their next, by how many dates they are apart. */
  gaps: (Tally & { days: number; label: string })[];
  /** The seats in use at the start of each period. */
  seatsPerPeriod: number[];
  /** Carter's proximity cost: its total, and that total per student who has an exam. */
  proximity: number;
  carterCost: number;
}

const GAP_LABELS = ['Same day', 'Next day', '2 days', '3 days', '4 days', '5 days', '6 days', 'A week or more'];

export function measuresOf(data: IndexedDataset): Record<QualityMeasure, StudentScorer> {
  return {
    clashes,
    backToBack: backToBack(data.periods),
    twoInADay: tooManyInDays(1, 1),
    threeInADay: tooManyInDays(2, 1),
  };
}

export function gapScorer(days: number): StudentScorer {
  return (diary, _student, onBreach) => {
    let total = 0;
    for (let next = 1; next < diary.length; next++) {
      if (Math.min(diary[next].period.day - diary[next - 1].period.day, GAP_LABELS.length - 1) !== days) continue;
      total++;
      onBreach?.(1, diary.slice(next - 1, next + 1));
    }
    return total;
  };
}

export function qualityOf(schedule: Schedule): Quality {
  const { data } = schedule;
  const measures = measuresOf(data);
  const [clashing, adjacent, twoInADay, threeInADay, proximity] = tallyStudents(schedule, [
    measures.clashes,
    measures.backToBack,
    measures.twoInADay,
    measures.threeInADay,
    bunched(proximityPoints),
  ]);
  const examined = data.examsOfStudent.filter((exams) => exams.length > 0).length;
  let gaps: Quality['gaps'] | undefined;
  return {
    clashes: clashing,
    backToBack: adjacent,
    twoInADay,
    threeInADay,
    // Over half of the work, and few screens show them.
    get gaps() {
      const scorers = GAP_LABELS.map((_label, days) => gapScorer(days));
      gaps ??= tallyStudents(schedule, scorers).map((tally, days) => ({ ...tally, days, label: GAP_LABELS[days] }));
      return gaps;
    },
    seatsPerPeriod: seatsInUse(schedule),
    proximity: proximity.count,
    carterCost: proximity.count / Math.max(1, examined),
  };
}
