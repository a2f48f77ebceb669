import type { Dataset } from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';
import { type Kind, type Mapping, type Role, ROLES_OF_KIND } from '../../../shared/model/importing';
import { isOwnList } from '../../../shared/reports/own-columns';
import type { Sheet } from '../decoding/grid';
import { findHeaderRow } from '../recognising/header';
import { missingSide } from '../recognising/layout';
import { KnownNames } from '../recognising/surroundings';
import { columnsWith, type SheetTable, tableOf } from '../recognising/table';
import { itemsOf } from '../values/codes';
import { candidatesFor, enrolmentMapping, enrolmentTrialOf, type KindCandidate } from './candidates';
import type { EnrolmentTrial } from './enrolments';
import { codesIn } from './lists';
import {
  askKind,
  hasEnough,
  hasNeeds,
  type ImportAim,
  leftOutBecause,
  type SheetGuess,
  unrecognised,
  verdictOn,
} from './verdict';

/** A sheet with this much evidence of its own is one to judge the others by. */
const CONVINCING = 6;

/** What the officer has already said of a sheet, around which the rest is guessed. */
export type SheetChoices = Partial<Pick<Mapping, 'kind' | 'headerRow' | 'columns'>>;

interface WeighedSheet {
  table: SheetTable;
  candidates: KindCandidate[];
  /** Null where no reading has enough evidence. */
  verdict: SheetGuess | null;
}

/** The sheets of one import, each guessed in the light of the others and of the dataset. */
export class Guesser {
  private readonly known: KnownNames;
  private readonly sheets: WeighedSheet[];
  /** The workbooks that begin with Sittings' own two lists. Their other sheets only show those again. */
  private readonly ownWorkbooks: Set<string>;
  private readonly isAlone: boolean;
  private readonly hasUsable: boolean;
  private readonly bestPromise: number;
  private readonly lacksEnrolments: boolean;

  constructor(
    sheets: Sheet[],
    private readonly aim: ImportAim,
    dataset: Dataset,
    headerRow?: number,
  ) {
    const trials = sheets.map((sheet) => enrolmentTrialOf(tableOf(sheet, headerRow ?? findHeaderRow(sheet.grid))));
    this.isAlone = sheets.length === 1;
    const byFile = Map.groupBy(trials, ({ table }) => table.sheet.file);
    const isOwn = (own: EnrolmentTrial[]): boolean =>
      own.length > 2 && own.slice(0, 2).every(({ table }) => isOwnList(table.headings));
    this.ownWorkbooks = new Set([...byFile].flatMap(([file, own]) => (isOwn(own) ? file : [])));
    this.known = new KnownNames(
      dataset,
      trials.map(({ table }) => table),
    );
    const alone = this.isAlone ? [] : trials.map((trial) => this.weigh(trial));
    alone.forEach((weighed, index) => this.learnFrom(weighed, trials[index]));
    this.sheets = trials.map((trial) => this.weigh(trial));
    this.keepOneTimetable();
    const kinds = new Set(this.sheets.map(({ verdict }) => verdict?.mapping.kind ?? null));
    this.hasUsable = this.sheets.some(({ verdict }) => verdict?.mapping.kind ?? verdict?.question);
    this.bestPromise = Math.max(...this.sheets.map((weighed) => this.promiseOf(weighed)));
    this.lacksEnrolments = aim.wanted === 'enrolments' && !kinds.has('enrolments') && dataset.courses.length === 0;
  }

  headerRowOf(index: number): number {
    return this.sheets[index].table.headerRow;
  }

  /** The likeliest kind of sheet that has columns of all these roles. */
  kindWith(index: number, roles: Role[]): Kind | undefined {
    const { wanted } = this.aim;
    const guessed = this.guess(index).mapping.kind;
    const kinds = [guessed, wanted, ...this.sheets[index].candidates.map(({ mapping }) => mapping.kind)];
    return kinds.find((kind) => kind && roles.every((role) => ROLES_OF_KIND[kind].includes(role))) ?? undefined;
  }

  /** The kind that a sheet clearly is, whether or not it is read. */
  clearKindOf(index: number): KindCandidate['kind'] | undefined {
    const { verdict, candidates } = this.sheets[index];
    return verdict && !verdict.question ? (verdict.mapping.kind ?? candidates.find(hasEnough)?.kind) : undefined;
  }

  guess(index: number, { kind, headerRow, columns }: SheetChoices = {}): SheetGuess {
    let weighed = this.sheets[index];
    const { sheet } = weighed.table;
    if (headerRow !== undefined && headerRow !== weighed.table.headerRow)
      weighed = this.weigh(enrolmentTrialOf(tableOf(sheet, headerRow)));
    const { table, candidates } = weighed;
    if (kind === null) return leftOutBecause(table, 'You left it out.');
    const guess = kind ? { mapping: candidates.find((each) => each.kind === kind)!.mapping } : this.decide(weighed);
    if (sheet.problem && (guess.mapping.kind ?? guess.question)) throw new UserError(sheet.problem);
    if (!columns || !guess.mapping.kind) return guess;
    // Ragged rows may reach further than they did when the columns were given.
    const roles = guess.mapping.columns.map((role, at) => columns[at] ?? role);
    if (guess.mapping.kind !== 'enrolments') return { mapping: { ...guess.mapping, columns: roles } };
    const isOneExam = guess.mapping.layout === 'one-exam' && missingSide(roles) === 'exam';
    return { mapping: { ...enrolmentMapping(table, roles), ...(isOneExam && { layout: 'one-exam' }) } };
  }

  private weigh(trial: EnrolmentTrial): WeighedSheet {
    const { table } = trial;
    const candidates = candidatesFor(trial, this.known.around(table), this.aim.wanted);
    const verdict =
      this.ownWorkbooks.has(table.sheet.file) && !isOwnList(table.headings)
        ? leftOutBecause(
            table,
            'It is in a workbook that Sittings exported, whose first two sheets hold the timetable.',
          )
        : verdictOn(table, candidates, this.aim, this.isAlone);
    return { table, candidates, verdict };
  }

  private learnFrom({ table, candidates: [best], verdict }: WeighedSheet, trial: EnrolmentTrial): void {
    if (!verdict?.mapping.kind || verdict.mapping !== best.mapping || best.evidence < CONVINCING) return;
    const { sheet, headerRow } = table;
    const { columns, layout, exam } = best.mapping;
    const textsOf = (...roles: Role[]): string[] =>
      columnsWith(table, columns, ...roles).flatMap(({ index, listLike }) => {
        const { texts } = sheet.grid.column(index, headerRow);
        return listLike > 0 ? texts.flatMap(itemsOf) : texts;
      });
    if (best.kind === 'rooms') this.known.add('room', textsOf('room'), sheet);
    if (best.kind === 'exams') this.known.add('exam', [...codesIn(table, columns), ...textsOf('title')], sheet);
    if (best.kind === 'students') this.known.add('student', textsOf('student'), sheet);
    if (best.kind !== 'enrolments') return;
    this.known.add('student', [...trial.students, ...textsOf('student', 'students')], sheet);
    this.known.add(
      'exam',
      layout === 'one-exam' ? [exam] : [...trial.exams, ...textsOf('exam', 'exams', 'title')],
      sheet,
    );
    if (layout !== 'one-exam') this.known.addEnrolments(sheet);
  }

  /** A timetable may go on over several sheets of one shape, with one more of seats. Others only show it again. */
  private keepOneTimetable(): void {
    const firsts = new Map<boolean, string>();
    for (const weighed of this.sheets) {
      const { table, verdict } = weighed;
      if (verdict?.mapping.kind !== 'timetable') continue;
      const { columns } = verdict.mapping;
      const [isSeats, shape] = [
        columns.includes('student'),
        columns.includes('sitting') ? 'grid' : table.headings.join(),
      ];
      if (!firsts.has(isSeats)) firsts.set(isSeats, shape);
      if (firsts.get(isSeats) !== shape)
        weighed.verdict = leftOutBecause(table, 'Only one timetable is read at a time, and an earlier sheet is one.');
    }
  }

  /** A sheet that is of no use blocks nothing, but one that may be what the officer came with is asked about. */
  private decide(weighed: WeighedSheet): SheetGuess {
    const { table, candidates, verdict } = weighed;
    const wanted = this.wantedOf(weighed);
    const isNeeded = this.hasUsable
      ? this.lacksEnrolments && !verdict && wanted.mapping.columns.includes('student')
      : this.promiseOf(weighed) >= this.bestPromise;
    if (!isNeeded || verdict?.mapping.kind || verdict?.question) return verdict ?? unrecognised(table);
    // Where a column is lacking, reading the sheet asks for it.
    const isDoubtful =
      wanted.kind === 'enrolments'
        ? verdict || hasNeeds(wanted.mapping) || wanted.mapping.layout !== 'columns'
        : verdict && wanted.kind !== 'timetable' && wanted.evidence <= 0;
    if (!isDoubtful) return { mapping: wanted.mapping };
    const offered = [wanted, ...candidates.filter((each) => each !== wanted && each.evidence > 0)];
    return askKind(table, offered, verdict?.reason ?? 'It does not clearly pair students with their exams.');
  }

  private wantedOf({ candidates }: WeighedSheet): KindCandidate {
    return candidates.find(({ kind }) => kind === this.aim.wanted)!;
  }

  /** How likely a sheet is to be the one that is wanted, where none clearly is. */
  private promiseOf(weighed: WeighedSheet): number {
    const { evidence, mapping } = this.wantedOf(weighed);
    const { grid, hidden } = weighed.table.sheet;
    if (grid.width === 0 || hidden) return -Infinity;
    return (
      evidence + Number(hasNeeds(mapping)) + Number(mapping.columns.includes('student')) - (weighed.verdict ? 2 : 0)
    );
  }
}
