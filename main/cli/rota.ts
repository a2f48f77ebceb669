import { counted, figure } from '../../shared/format/words';
import { rotaProblemsOf } from '../../shared/rota/objections';
import { rotaOf } from '../../shared/timetable/duties';
import type { ResolvedTimetable } from '../../shared/timetable/resolve';
import type { Outcome } from './verdict';

const MOST_PROBLEMS = 20;

export const NEW_ROTA_WARNING =
  'The rota is made anew, since --from reads no duties. Anyone’s duties may differ from those of an earlier rota.';

interface RotaVerdict extends Pick<Outcome, 'feasible' | 'problems'> {
  duties: number;
  unfilledDuties: number;
}

/** What `--duties` adds to a verdict. An unfilled duty makes it infeasible. */
export function rotaVerdictOf(
  timetable: ResolvedTimetable,
  { feasible, problems }: Pick<Outcome, 'feasible' | 'problems'>,
): RotaVerdict {
  const { duties } = rotaOf(timetable);
  const sentences = rotaProblemsOf(timetable).map(({ sentence }) => `Unfilled duty: ${sentence}`);
  const more = sentences.length > MOST_PROBLEMS ? ['More duties are unfilled. In the file, they have no staff.'] : [];
  return {
    feasible: feasible && sentences.length === 0,
    problems: [...problems, ...sentences.slice(0, MOST_PROBLEMS), ...more],
    duties: duties.length,
    unfilledDuties: duties.filter(({ staff }) => !staff).length,
  };
}

export function rotaLine({ duties, unfilledDuties }: RotaVerdict): string {
  return `Rota: ${figure(duties - unfilledDuties)} of ${counted(duties, 'duty', 'duties')} filled.`;
}
