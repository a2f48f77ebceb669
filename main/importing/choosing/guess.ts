import type { Dataset } from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';
import type { ImportAnswer, Kind, Mapping } from '../../../shared/model/importing';
import { isOwnList } from '../../../shared/reports/own-columns';
import type { Sheet } from '../decoding/grid';
import { type FieldName, FIELDS, isField } from '../fields/table';
import type { SheetGuess } from '../reading/reading';
import { findHeaderRow } from '../recognising/header';
import { missingSide } from '../recognising/layout';
import { KnownNames } from '../recognising/surroundings';
import { columnsWith, type SheetTable, tableOf } from '../recognising/table';
import { itemsOf } from '../values/codes';
import { answersFor, kindQuestion, columnQuestion } from './answers';
import { candidatesFor, enrolmentMapping, hasRequired, plainMapping, type ScoredCandidate } from './candidates';
import { isNamedAsOthers } from './doubts';
import { type ImportAim, isSupported, type Verdict, verdictOn, whyUnrecognised } from './verdict';

/** A sheet with this score by itself is one to judge the others by. */
const CONVINCING = 6;

/** What the officer has already said of a sheet, around which the rest is guessed. */
export type SheetChoices = Partial<Pick<Mapping, 'kind' | 'headerRow' | 'columns'>>;

interface JudgedSheet {
  table: SheetTable;
  candidates: ScoredCandidate[];
  verdict: Verdict;
}

function leftOut(table: SheetTable, reason: string): SheetGuess {
  return { table, mapping: plainMapping(table, null), reason };
}

/** The sheets of one import, each guessed in the light of the others and of the dataset. */
export class Guesser {
  private readonly known: KnownNames;
  private readonly sheets: JudgedSheet[];
  private readonly isAlone: boolean;
  /** The sheets that no reading suits, but that may be what the officer came with. */
  private readonly needed: Set<SheetTable>;

  constructor(
    sheets: Sheet[],
    private readonly aim: ImportAim,
    dataset: Dataset,
    headerRow?: number,
  ) {
    const tables = sheets.map((sheet) => tableOf(sheet, headerRow ?? findHeaderRow(sheet.grid)));
    this.isAlone = sheets.length === 1;
    this.known = new KnownNames(dataset, tables);
    if (!this.isAlone) for (const { verdict } of tables.map((table) => this.judge(table))) this.learnFrom(verdict);
    this.sheets = tables.map((table) => this.judge(table));
    this.keepOneTimetable();
    this.needed = new Set(this.neededSheets(dataset).map(({ table }) => table));
  }

  headerRowOf(index: number): number {
    return this.sheets[index].table.headerRow;
  }

  /** The likeliest kind of sheet that has all these fields. */
  kindWith(index: number, fields: string[]): Kind | undefined {
    const { verdict, candidates } = this.sheets[index];
    const kinds = [verdict.taken?.kind, this.aim.wanted, ...candidates.map(({ kind }) => kind)];
    return kinds.find((kind) => kind && fields.every((field) => isField(field) && FIELDS[field].in[kind]));
  }

  /** The kind that a sheet clearly is, whether or not it is read. */
  clearKindOf(index: number): Kind | undefined {
    const { verdict, candidates } = this.sheets[index];
    return verdict.rivals ? undefined : (verdict.taken ?? candidates.find(isSupported))?.kind;
  }

  guess(index: number, { kind, headerRow, columns }: SheetChoices = {}): SheetGuess {
    let judged = this.sheets[index];
    const { sheet } = judged.table;
    if (headerRow !== undefined && headerRow !== judged.table.headerRow) judged = this.judge(tableOf(sheet, headerRow));
    const { table } = judged;
    if (kind === null) return leftOut(table, 'You left it out.');
    const guess = kind ? this.readAs(judged, kind) : this.decide(judged, this.needed.has(this.sheets[index].table));
    if (sheet.problem && (guess.mapping.kind ?? guess.question)) throw new UserError(sheet.problem);
    if (!columns || !guess.mapping.kind) return guess;
    // Ragged rows may reach further than they did when the columns were given.
    const fields = guess.mapping.columns.map((field, at) => (isField(columns[at] ?? '') ? columns[at] : field));
    const chosen = { table, alternatives: guess.alternatives, isChosen: true };
    if (guess.mapping.kind !== 'enrolments') return { ...chosen, mapping: { ...guess.mapping, columns: fields } };
    const isOneExam = guess.mapping.layout === 'one-exam' && missingSide(fields) === 'exam';
    return { ...chosen, mapping: { ...enrolmentMapping(table, fields), ...(isOneExam && { layout: 'one-exam' }) } };
  }

  private judge(table: SheetTable): JudgedSheet {
    const candidates = candidatesFor(table, this.known.around(table, this.aim.wanted), this.aim.lacksCalendar);
    return { table, candidates, verdict: verdictOn(candidates, this.aim, this.isAlone) };
  }

  private learnFrom({ taken }: Verdict): void {
    if (!taken || taken.score < CONVINCING) return;
    const { kind, table, mapping, required } = taken;
    const textsOf = (...fields: FieldName[]): string[] =>
      columnsWith(table, mapping.columns, ...fields).flatMap(({ index, listLike }) => {
        const { texts } = table.sheet.grid.column(index, table.headerRow);
        return listLike > 0 ? texts.flatMap(itemsOf) : texts;
      });
    if (kind === 'rooms') this.known.add('room', textsOf('room'), table.sheet);
    if (kind === 'students' || kind === 'enrolments')
      this.known.add('student', [...required[0].values, ...textsOf('student', 'students')], table.sheet);
    if (kind === 'exams' || kind === 'enrolments')
      this.known.add('exam', [...required.at(-1)!.values, ...textsOf('exam', 'exams', 'title')], table.sheet);
    if (kind === 'enrolments' && mapping.layout !== 'one-exam') this.known.addEnrolments(table.sheet);
  }

  /** A timetable may go on over several sheets of one shape, with one more of seats. Others only show it again. */
  private keepOneTimetable(): void {
    for (const own of Map.groupBy(this.sheets, ({ table }) => table.sheet.file).values()) {
      if (own.length <= 2 || !own.slice(0, 2).every(({ table }) => isOwnList(table.headings))) continue;
      for (const judged of own.filter(({ table }) => !isOwnList(table.headings)))
        judged.verdict = {
          reason: 'It is in a workbook that Sittings exported, whose first two sheets hold the timetable.',
        };
    }
    const firsts = new Map<boolean, string>();
    for (const judged of this.sheets.filter(({ verdict }) => verdict.taken?.kind === 'timetable')) {
      const { columns } = judged.verdict.taken!.mapping;
      const [isSeats, shape] = [
        columns.includes('student'),
        columns.includes('sitting') ? 'grid' : judged.table.headings.join(),
      ];
      if (!firsts.has(isSeats)) firsts.set(isSeats, shape);
      if (firsts.get(isSeats) !== shape)
        judged.verdict = { reason: 'Only one timetable is read at a time, and an earlier sheet is one.' };
    }
  }

  /** Where nothing can be read, the most promising sheet. Where only the enrolments are lacking, any that has students. */
  private neededSheets({ courses }: Dataset): JudgedSheet[] {
    const { wanted } = this.aim;
    const open = this.sheets.filter(({ table: { sheet } }) => (sheet.grid.width > 0 && !sheet.hidden) || this.isAlone);
    const wantedOf = ({ candidates }: JudgedSheet): ScoredCandidate => candidates.find(({ kind }) => kind === wanted)!;
    if (this.sheets.some(({ verdict }) => verdict.taken ?? verdict.rivals)) {
      const isLacking = courses.length === 0 && !this.sheets.some(({ verdict }) => verdict.taken?.kind === wanted);
      const hasStudents = (judged: JudgedSheet): boolean => wantedOf(judged).mapping.columns.includes('student');
      return wanted === 'enrolments' && isLacking
        ? open.filter((each) => !each.verdict.reason && hasStudents(each))
        : [];
    }
    const tried = open.length > 0 ? open : this.sheets;
    const promise = (judged: JudgedSheet): number => wantedOf(judged).score - (judged.verdict.reason ? CONVINCING : 0);
    const most = Math.max(...tried.map(promise));
    return tried.filter((judged) => promise(judged) === most);
  }

  private answers(judged: JudgedSheet, likeliest: ScoredCandidate[]): ImportAnswer[] {
    return answersFor(likeliest, judged.table, this.known.around(judged.table, this.aim.wanted));
  }

  private readAs(judged: JudgedSheet, kind: Kind): SheetGuess {
    const candidate = judged.candidates.find((each) => each.kind === kind)!;
    const others = judged.candidates.filter(
      (each) => each.kind === 'enrolments' || (each !== candidate && isSupported(each)),
    );
    const alternatives = (): ImportAnswer[] => this.answers(judged, others);
    return { table: judged.table, mapping: candidate.mapping, question: columnQuestion(candidate), alternatives };
  }

  /** A sheet that is of no use blocks nothing, but one that may be what the officer came with is asked about. */
  private decide(judged: JudgedSheet, isNeeded: boolean): SheetGuess {
    const { table, candidates, verdict } = judged;
    if (verdict.taken) return this.readAs(judged, verdict.taken.kind);
    if (!verdict.rivals && !isNeeded) return leftOut(table, verdict.reason ?? whyUnrecognised(table));
    const wanted = candidates.find(({ kind }) => kind === this.aim.wanted)!;
    const isOfNames = table.columns.every(({ index }) =>
      ['student', 'name', 'email'].includes(wanted.mapping.columns[index]),
    );
    if (this.aim.takesListAlone && isOfNames && wanted.mapping.columns.includes('name') && !verdict.reason)
      return this.readAs(judged, 'students');
    // Where a column is lacking, reading the sheet asks for it.
    const isRead =
      wanted.kind === 'enrolments'
        ? !verdict.reason && !hasRequired(wanted.mapping) && !isNamedAsOthers(table)
        : !verdict.reason || !wanted.doubt || wanted.kind === 'timetable';
    if (isRead) return this.readAs(judged, wanted.kind);
    const isOffered = (each: ScoredCandidate): boolean =>
      isSupported(each) && (each.kind !== 'timetable' || this.aim.takesTimetable);
    const likeliest = verdict.rivals ?? [wanted, ...candidates.filter((each) => each !== wanted && isOffered(each))];
    const doubt = verdict.reason ?? wanted.doubt ?? 'Little shows what its columns hold.';
    return {
      ...leftOut(table, 'Sittings cannot tell what it is.'),
      question: kindQuestion(table, doubt, this.answers(judged, likeliest)),
    };
  }
}
