import type { Kind, Mapping, Role } from '../../../shared/model/importing';
import { SPACES } from '../decoding/separator';
import { enrolmentRoles } from '../recognising/enrolments';
import { examOfSheet, layoutOf } from '../recognising/layout';
import { crossListingRoles, examListRoles, roomRoles, studentListRoles } from '../recognising/lists';
import { staffRoles } from '../recognising/staff';
import type { Surroundings } from '../recognising/surroundings';
import { columnsWith, type SheetTable } from '../recognising/table';
import { timetableRoles } from '../recognising/timetable';
import { commonest, share } from '../text/tally';
import { classListEvidence, enrolmentEvidence, type EnrolmentTrial } from './enrolments';
import {
  crossListingEvidence,
  examListEvidence,
  roomListEvidence,
  staffListEvidence,
  studentListEvidence,
  timetableEvidence,
} from './lists';
import { trialEnrolments } from './trial';

/** One way to read a sheet, and the evidence for it. */
export interface KindCandidate {
  kind: Kind;
  mapping: Mapping;
  evidence: number;
}

interface ListKind {
  roles(table: SheetTable, around: Surroundings, isWanted: boolean): Role[];
  evidence(table: SheetTable, roles: Role[], around: Surroundings, trial: EnrolmentTrial): number;
}

const LISTS: Record<Exclude<Kind, 'enrolments'>, ListKind> = {
  exams: { roles: examListRoles, evidence: examListEvidence },
  students: {
    roles: studentListRoles,
    evidence: (_, roles, around, trial) => studentListEvidence(trial, roles, around),
  },
  rooms: { roles: roomRoles, evidence: roomListEvidence },
  timetable: { roles: timetableRoles, evidence: timetableEvidence },
  'cross-listings': { roles: crossListingRoles, evidence: crossListingEvidence },
  staff: { roles: staffRoles, evidence: staffListEvidence },
};

export function plainMapping(
  table: SheetTable,
  kind: Kind | null,
  columns: Role[] = table.columns.map(() => 'ignore'),
): Mapping {
  return {
    kind,
    headerRow: table.headerRow,
    columns,
    layout: 'columns',
    exam: '',
    fillDown: 'none',
    trimSuffix: false,
    mergeSections: false,
    joinZeros: 'across-files',
    skipBadRows: false,
    dateOrder: null,
    choices: [],
  };
}

export function enrolmentMapping(table: SheetTable, roles: Role[]): Mapping {
  const mapping = { ...plainMapping(table, 'enrolments', roles), ...layoutOf(table, roles) };
  const [student] = columnsWith(table, roles, 'student', 'students');
  return student && mapping.layout !== 'blocks' ? { ...mapping, exam: examOfSheet(table, student).exam } : mapping;
}

export function enrolmentTrialOf(table: SheetTable): EnrolmentTrial {
  const mapping = enrolmentMapping(table, enrolmentRoles(table));
  return { table, mapping, ...trialEnrolments(table, mapping) };
}

/** A class list may have a column of groups or programmes, which is not its exam. */
function enrolmentCandidate(trial: EnrolmentTrial, around: Surroundings): KindCandidate {
  const [paired, asClass] = [enrolmentEvidence(trial, around), classListEvidence(trial, around)];
  if (asClass === 0 || paired > asClass) return { kind: 'enrolments', mapping: trial.mapping, evidence: paired };
  const columns = trial.mapping.columns.map((role) =>
    ['exam', 'section', 'department'].includes(role) ? 'ignore' : role,
  );
  return { kind: 'enrolments', mapping: { ...trial.mapping, columns, layout: 'one-exam' }, evidence: asClass };
}

/** More than a table has, even where its last columns may be empty. */
const MANY_LENGTHS = 7;

/** Notes, divided at their spaces, make rows of every length, and headings of their dashes. */
function isProse({ sheet, rows, headings }: SheetTable): boolean {
  if (sheet.text?.separator !== SPACES) return false;
  const lengths = rows.map((row) => row.length);
  const usual = commonest(lengths);
  return (
    share(lengths, (length) => length === usual) < 0.5 ||
    new Set(lengths).size >= MANY_LENGTHS ||
    headings.some((heading) => /^[-–—]$/.test(heading))
  );
}

/** Every way to read a table, the best supported first. */
export function candidatesFor(trial: EnrolmentTrial, around: Surroundings, wanted: Kind): KindCandidate[] {
  const { table } = trial;
  const lists = (Object.keys(LISTS) as (keyof typeof LISTS)[]).map((kind): KindCandidate => {
    const roles = LISTS[kind].roles(table, around, kind === wanted);
    const mapping = plainMapping(table, kind, roles);
    return { kind, mapping, evidence: isProse(table) ? 0 : LISTS[kind].evidence(table, roles, around, trial) };
  });
  return [enrolmentCandidate(trial, around), ...lists].sort((a, b) => b.evidence - a.evidence);
}
