import {
  DUTY_DETAILS,
  type ImportQuestion,
  type Kind,
  KIND_LABELS,
  KINDS,
  type Mapping,
} from '../../../shared/model/importing';
import { capitalised, listed } from '../../../shared/format/words';
import { isListOfChanges, isOwnList } from '../../../shared/reports/own-columns';
import { missingSide } from '../recognising/layout';
import { NEEDS } from '../recognising/needs';
import { columnsWith, nameOf, type SheetTable } from '../recognising/table';
import { quoted } from '../text/words';
import { isBundleExtra } from '../vocabulary/markers';
import { isNamedAsWithdrawals, kindNamedBy } from '../vocabulary/sheet-names';
import { type KindCandidate, plainMapping } from './candidates';

/** The evidence that a reading needs. Enrolments need more, since they add students. */
const ENOUGH = { enrolments: 5, other: 4 };
/** How far the best reading must be ahead of the next. */
const CLEARLY = 2;

/** How a sheet is to be read, or why it is not. */
export interface SheetGuess {
  mapping: Mapping;
  /** Why it is left out. */
  reason?: string;
  /** What the officer is asked before anything is imported. */
  question?: ImportQuestion;
}

/** What an import is for. */
export interface ImportAim {
  /** The kind that the officer came to import. With enrolments, every other kind may come too. */
  wanted: Kind;
  /** The command line has its own flags for a timetable, and takes none among its inputs. */
  takesTimetable: boolean;
}

export function hasEnough({ kind, evidence }: KindCandidate): boolean {
  return evidence >= ENOUGH[kind === 'enrolments' ? kind : 'other'];
}

export function hasNeeds({ kind, columns }: Pick<Mapping, 'kind' | 'columns'>): boolean {
  if (kind === null || kind === 'enrolments') return kind !== null && missingSide(columns) === null;
  return NEEDS[kind].every((anyOf) => anyOf.some((role) => columns.includes(role)));
}

function described(kind: Kind): string {
  return KIND_LABELS[kind].toLowerCase();
}

export function leftOutBecause(table: SheetTable, reason: string): SheetGuess {
  return { mapping: plainMapping(table, null), reason };
}

export function unrecognised(table: SheetTable): SheetGuess {
  const { file, problem } = table.sheet;
  if (problem) return leftOutBecause(table, capitalised(problem.slice(`${file}: `.length)));
  return leftOutBecause(
    table,
    kindNamedBy(table.sheet) === 'rooms'
      ? 'It is named as a list of rooms, but no column gives each room’s seats.'
      : 'Nothing shows it to be a list that Sittings uses.',
  );
}

/** Asks what a sheet is, offering the likeliest kinds first. */
export function askKind(table: SheetTable, candidates: KindCandidate[], doubt: string): SheetGuess {
  const { file, name } = table.sheet;
  const kinds = candidates.flatMap(({ mapping }) => (mapping.kind ? { kind: mapping.kind, mapping } : [])).slice(0, 4);
  const answers = kinds.map(({ kind, mapping }) => {
    const [students, exams] = [
      columnsWith(table, mapping.columns, 'student', 'students'),
      columnsWith(table, mapping.columns, 'exam', 'exams', 'part', 'section'),
    ];
    const how =
      kind === 'enrolments' && students[0] && exams[0]
        ? ` of ${quoted(nameOf(students[0]))} in ${quoted(nameOf(exams[0]))}`
        : '';
    return { label: KIND_LABELS[kind] + how, change: { kind } };
  });
  const question = {
    text: `What is this sheet? ${doubt}`,
    flags: `--kind ${JSON.stringify(`${name ? `${file}:${name}` : file}=KIND`)}, where KIND is ${listed([...KINDS, 'none'], 'or')}`,
    answers: [...answers, { label: 'Nothing to import', change: { kind: null } }],
  };
  return { ...leftOutBecause(table, 'Sittings cannot tell what it is.'), question };
}

/** Why a sheet that is recognised is not read after all, if so. */
function objectionTo({ kind, mapping }: KindCandidate, { wanted, takesTimetable }: ImportAim): string | undefined {
  const looks = `It looks like ${described(kind)}`;
  if (wanted !== 'enrolments' && kind !== wanted) return `${looks}, and this import is of ${described(wanted)}.`;
  if (kind === 'timetable' && !takesTimetable) return `${looks}. Give it with --timetable or --from to use it.`;
  if (kind === 'cross-listings' && wanted !== kind) return `${looks}. To merge them, say that it holds cross-listings.`;
  // Student systems export their teachers too, who need not be the invigilators.
  if (kind === 'staff' && wanted !== kind && !DUTY_DETAILS.some((role) => mapping.columns.includes(role)))
    return `${looks}. To give them duties, say that it holds staff.`;
  if (kind === 'students' && !hasNeeds(mapping))
    return 'No column is headed as an arrangement that Sittings keeps: extra time, a separate room, room needs or barred dates.';
  return undefined;
}

/** A list of withdrawals looks just like enrolments, unless a status tells its rows apart. */
function objectionToName({ sheet }: SheetTable, { kind, mapping }: KindCandidate): string | undefined {
  return kind === 'enrolments' && !mapping.columns.includes('status') && isNamedAsWithdrawals(sheet)
    ? 'It is named as a list of students who will not sit, and reading it would enrol them.'
    : undefined;
}

/** A list of exams that says nothing of them changes nothing, so it is no rival to another reading. */
function isIdle({ kind, mapping }: KindCandidate): boolean {
  return kind === 'exams' && mapping.columns.every((role) => ['exam', 'part', 'ignore'].includes(role));
}

/** The reading that need only be possible: the list that the officer came with, or the exams of an unusable timetable. */
function preferred(
  table: SheetTable,
  supported: KindCandidate[],
  rivals: KindCandidate[],
  aim: ImportAim,
): KindCandidate | undefined {
  if (aim.wanted !== 'enrolments') return supported.find(({ kind }) => kind === aim.wanted);
  if (isOwnList(table.headings)) return undefined;
  const isList = rivals.some(({ kind, mapping }) => kind === 'timetable' && !mapping.columns.includes('sitting'));
  const exams = supported.find(({ kind }) => kind === 'exams');
  const hasDetails =
    exams && columnsWith(table, exams.mapping.columns, 'duration', 'title').some(({ meaning }) => meaning);
  return isList && hasDetails && !aim.takesTimetable && !rivals.some(({ kind }) => kind === 'enrolments')
    ? exams
    : undefined;
}

/** The reading that is clearly best, a question if several are as good, and null if none has enough evidence. */
export function verdictOn(
  table: SheetTable,
  candidates: KindCandidate[],
  aim: ImportAim,
  isAlone: boolean,
): SheetGuess | null {
  const { hidden, file } = table.sheet;
  if (!isAlone && hidden) return leftOutBecause(table, 'It is hidden.');
  if (!isAlone && isBundleExtra(file)) return leftOutBecause(table, 'Such a file says nothing of who sits what.');
  if (isListOfChanges(table.headings)) return leftOutBecause(table, 'It lists changes between two timetables.');
  const supported = candidates.filter(hasEnough);
  if (supported.length === 0) return null;
  const close = supported.filter(({ evidence }) => evidence > supported[0].evidence - CLEARLY);
  const rivals = close.length > 1 ? close.filter((rival) => !isIdle(rival)) : close;
  const chosen = preferred(table, supported, rivals, aim);
  if (!chosen && rivals.length > 1 && rivals.some((rival) => !objectionTo(rival, aim))) {
    const kinds = rivals.map(({ kind }) => described(kind));
    return askKind(table, rivals, `It could be ${listed(kinds, 'or')}.`);
  }
  const best = chosen ?? rivals[0];
  const objection = objectionTo(best, aim) ?? objectionToName(table, best);
  return objection ? leftOutBecause(table, objection) : { mapping: best.mapping };
}
