import type { Measure } from '../../../shared/rules/quality';
import { format } from '../../ui';
import type { Result } from './results';

export interface Figure {
  label: string;
  value: string;
}

const LABELS: [Measure, string][] = [
  ['clashes', 'Students with a clash'],
  ['twoInADay', 'Students with two in a day'],
  ['backToBack', 'Students back-to-back'],
  ['threeInADay', 'Students with three in a day'],
];

/** A timetable's quality in students, and the paper's measure. Numbered periods have no days to count in. */
export function figuresOf({ term, quality }: Result): Figure[] {
  const counts = LABELS.filter(([measure]) => measure === 'clashes' || term.dataset.calendar.kind === 'dated');
  return [
    ...counts.map(([measure, label]) => ({ label, value: format.count(quality[measure].students.length) })),
    ...(counts.length > 1 ? [] : [{ label: 'Students with exams in adjacent periods', value: adjacent(quality) }]),
    { label: 'Carter’s proximity cost', value: quality.carterCost.toFixed(2) },
  ];
}

function adjacent({ gaps }: Result['quality']): string {
  return format.count(gaps.find(({ days }) => days === 1)?.students.length ?? 0);
}
