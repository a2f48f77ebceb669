import { counted, figure } from '../../shared/format/words';
import { formatsFor } from '../../shared/format/formats';
import { UserError } from '../../shared/model/errors';
import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import type { ToldDuty } from '../../shared/model/timetable';
import { staffNoticesSinceTold } from '../../shared/rota/changes';
import { withEarlierRota } from '../../shared/rota/earlier-rota';
import { withRota } from '../../shared/rota/make-rota';
import { rotaProblemsOf } from '../../shared/rota/objections';
import { rotaOf } from '../../shared/timetable/duties';
import type { ResolvedTimetable } from '../../shared/timetable/resolve';
import { toldDutyText } from '../../shared/wording/duties';
import { readDuties } from '../importing/command-line/read-duties';
import { loadFile } from './inputs';
import type { SolveOptions } from './solve-options';
import type { Outcome } from './verdict';

const MOST_PROBLEMS = 20;

export const NEW_ROTA_WARNING =
  'The rota is made anew, so anyone’s duties may differ from those of an earlier rota. To mend one, add --from-duties.';

/** The rota that `--from-duties` names, if any. */
export function loadEarlierRota(options: SolveOptions, data: IndexedDataset): ToldDuty[] | undefined {
  if (options.fromDuties === undefined) return undefined;
  if (options.duties === undefined) throw new UserError('--from-duties needs --duties, the file for the mended rota.');
  return readDuties(loadFile(options.fromDuties), data, options);
}

export function withRotaFrom(timetable: ResolvedTimetable, earlier: ToldDuty[] | undefined): ResolvedTimetable {
  return earlier ? withRota(withEarlierRota(timetable, earlier), 'mend') : withRota(timetable, 'anew');
}

interface RotaVerdict extends Pick<Outcome, 'feasible' | 'problems'> {
  duties: number;
  unfilledDuties: number;
  /** With `--from-duties`: everyone whose duties differ from those in that file. */
  staffNotices?: { staff: string; lost: string[]; gained: string[] }[];
}

function staffNoticesOf(timetable: ResolvedTimetable): RotaVerdict['staffNotices'] {
  const formats = formatsFor({ locale: 'en-GB' });
  const textsOf = (duties: ToldDuty[]): string[] => duties.map((duty) => toldDutyText(formats, duty));
  return staffNoticesSinceTold(timetable).map(({ staff, lost, gained }) => ({
    staff: staff.id,
    lost: textsOf(lost),
    gained: textsOf(gained),
  }));
}

/** What `--duties` adds to a verdict. An unfilled duty makes it infeasible. */
export function rotaVerdictOf(
  timetable: ResolvedTimetable,
  { feasible, problems }: Pick<Outcome, 'feasible' | 'problems'>,
  isMended = false,
): RotaVerdict {
  const { duties } = rotaOf(timetable);
  const faults = rotaProblemsOf(timetable);
  const sentences = faults
    .slice(0, MOST_PROBLEMS)
    .map(({ kind, sentence }) => (kind === 'unfilled' ? `Unfilled duty: ${sentence}` : sentence));
  const more = faults.length > MOST_PROBLEMS ? ['More duties are unfilled. In the file, they have no staff.'] : [];
  return {
    feasible: feasible && faults.length === 0,
    problems: [...problems, ...sentences, ...more],
    duties: duties.length,
    unfilledDuties: duties.filter(({ staff }) => !staff).length,
    ...(isMended && { staffNotices: staffNoticesOf(timetable) }),
  };
}

export function rotaLines({ duties, unfilledDuties, staffNotices }: RotaVerdict): string[] {
  const filled = `Rota: ${figure(duties - unfilledDuties)} of ${counted(duties, 'duty', 'duties')} filled.`;
  if (!staffNotices) return [filled];
  const changes = staffNotices.flatMap(({ staff, lost, gained }) => [
    ...lost.map((text) => `  ${staff}  No longer: ${text}`),
    ...gained.map((text) => `  ${staff}  Now: ${text}`),
  ]);
  return [filled, `${figure(staffNotices.length)} of the staff must be told.`, ...changes];
}
