// Which of a sheet's readings is taken, or why none is.

import { capitalised, listed } from '../../../shared/format/words';
import { type Kind, KIND_LABELS } from '../../../shared/model/importing';
import { isListOfChanges, isOwnList } from '../../../shared/reports/own-columns';
import { isUnknown } from '../fields/column';
import { isArrangement, readHeading } from '../fields/headings';
import { columnsWith, headed, type SheetTable } from '../recognising/table';
import { isBundleExtra } from '../vocabulary/markers';
import { isNamedAsInvigilators, isNamedAsWithdrawals, kindNamedBy } from '../vocabulary/sheet-names';
import type { ScoredCandidate } from './candidates';
import { DUTY_FIELDS, has, hasOnlyWeekdays } from './doubts';

/** The score that a reading needs, and how far it must be ahead of the next. */
const [ENOUGH, CLEARLY] = [4, 2];

/** What an import is for. */
export interface ImportAim {
  /** The kind that the officer came to import. With enrolments, every other kind may come too. */
  wanted: Kind;
  /** The command line has its own flags for a timetable, and takes none among its inputs. */
  takesTimetable: boolean;
  /** Whether any list will do by itself, as it does for `inspect`. */
  takesListAlone?: boolean;
  /** Whether no calendar is given, so that a timetable among the inputs can only be there to fix the dates. */
  lacksCalendar?: boolean;
}

/** Empty where no reading is good enough. */
export interface Verdict {
  taken?: ScoredCandidate;
  /** Readings that are about as good as each other. */
  rivals?: ScoredCandidate[];
  /** Why the sheet is left out, or asked about. */
  reason?: string;
}

export function isSupported({ score, doubt }: ScoredCandidate): boolean {
  return score >= ENOUGH && !doubt;
}

function described(kind: Kind): string {
  return KIND_LABELS[kind].toLowerCase();
}

export function whyUnrecognised({ sheet }: SheetTable): string {
  if (sheet.problem) return capitalised(sheet.problem.slice(`${sheet.file}: `.length));
  return kindNamedBy(sheet) === 'rooms'
    ? 'It is named as a list of rooms, but no column gives each room’s seats.'
    : 'Nothing shows it to be a list that Sittings uses.';
}

/** Why a sheet that is recognised is not read after all, if so. */
function objectionTo(candidate: ScoredCandidate, aim: ImportAim): string | undefined {
  const { kind, table, isDistinct } = candidate;
  const looks = `It looks like ${described(kind)}`;
  if (aim.wanted !== 'enrolments' && kind !== aim.wanted)
    return `${looks}, and this import is of ${described(aim.wanted)}.`;
  if (kind === 'timetable' && !aim.takesTimetable) return `${looks}. Give it with --timetable or --from to use it.`;
  if (kind === 'cross-listings' && aim.wanted !== kind)
    return `${looks}. To merge them, say that it holds cross-listings.`;
  // Student systems export their teachers too, who need not be the invigilators.
  const invigilate =
    has(candidate, ...DUTY_FIELDS) ||
    isNamedAsInvigilators(table.sheet) ||
    (isDistinct && headed(table, 'staff').some(({ form }) => form === 'invigilator'));
  if (kind === 'staff' && aim.wanted !== kind && !invigilate)
    return `${looks}. To give them duties, say that it holds staff.`;
  // A list of withdrawals looks just like enrolments, unless a status tells its rows apart.
  if (kind === 'enrolments' && !has(candidate, 'status') && isNamedAsWithdrawals(table.sheet))
    return 'It is named as a list of students who will not sit, and reading it would enrol them.';
  return undefined;
}

/** Whether a sheet lists headings down its side, to say what they mean. */
function describesColumns({ sheet: { grid } }: SheetTable): boolean {
  return [0, 1].some((index) => {
    const headings = grid.filledRows(0, 100).map(({ cells }) => readHeading(cells[index] ?? ''));
    const fields = headings.flatMap((heading) =>
      heading?.field && !heading.isPartial && !isArrangement(heading) ? heading.field : [],
    );
    return fields.length > headings.length / 2 && new Set(fields).size > 3;
  });
}

/** A list of exams that says nothing of them changes nothing, so it is no rival to another reading. */
function isIdle({ kind, mapping }: ScoredCandidate): boolean {
  return kind === 'exams' && mapping.columns.every((field) => ['exam', 'part', 'ignore'].includes(field));
}

/** A timetable in a list is a list of exams too. A board's is read as that, and any other as the timetable where one is taken. */
function withoutTwin(supported: ScoredCandidate[], { takesTimetable }: ImportAim): ScoredCandidate[] {
  const [timetable, exams] = ['timetable', 'exams'].map((kind) => supported.find((each) => each.kind === kind));
  if (!timetable || !exams) return supported;
  if (has(exams, 'fixed-date')) return supported.filter((each) => each !== timetable);
  const { table, mapping } = exams;
  const hasDetails = !columnsWith(table, mapping.columns, 'duration', 'title').every(isUnknown);
  const isList = !has(timetable, 'sitting') && !isOwnList(table.headings);
  return supported.filter((each) => each !== (isList && hasDetails && !takesTimetable ? timetable : exams));
}

export function verdictOn(candidates: ScoredCandidate[], aim: ImportAim, isAlone: boolean): Verdict {
  const [{ table }] = candidates;
  if (!isAlone && table.sheet.hidden) return { reason: 'It is hidden.' };
  if (!isAlone && isBundleExtra(table.sheet.file)) return { reason: 'Such a file says nothing of who sits what.' };
  if (!isAlone && describesColumns(table)) return { reason: 'It describes the columns of other sheets.' };
  if (isListOfChanges(table.headings)) return { reason: 'It lists changes between two timetables.' };
  // The list that the officer came with need only be possible.
  const wanted = candidates.find((each) => each.kind === aim.wanted && isSupported(each));
  if (wanted && aim.wanted !== 'enrolments') return { taken: wanted };
  const weekly = candidates.filter((each) => ['timetable', 'exams'].includes(each.kind) && isSupported(each));
  if (weekly.length > 1 && weekly.some(hasOnlyWeekdays))
    return {
      rivals: weekly.filter(({ kind }) => kind === 'exams' || aim.takesTimetable),
      reason: 'It has weekdays but no dates. As a list of exams, its days and times are not used.',
    };
  const supported = withoutTwin(candidates.filter(isSupported), aim);
  const telling = supported.length > 1 ? supported.filter((each) => !isIdle(each)) : supported;
  const rivals = telling.filter(({ score }) => score > telling[0].score - CLEARLY);
  if (rivals.length === 0) return {};
  const kinds = rivals.map(({ kind }) => described(kind));
  if (rivals.length > 1 && rivals.some((rival) => !objectionTo(rival, aim)))
    return { rivals, reason: `It could be ${listed(kinds, 'or')}.` };
  // A list of staff that comes alone is what the officer came with.
  const reason =
    isAlone && rivals[0].kind === 'staff' && aim.wanted === 'enrolments' ? undefined : objectionTo(rivals[0], aim);
  return reason ? { reason } : { taken: rivals[0] };
}
