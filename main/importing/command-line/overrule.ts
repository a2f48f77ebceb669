import type { NamedFile } from '../../../shared/contract/call';
import { type Dataset, emptyDataset } from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';
import { type Kind, KINDS, type Mapping } from '../../../shared/model/importing';
import { placeOf, type Sheet } from '../decoding/grid';
import { FIELD_NAMES, type FieldName, FIELDS } from '../fields/table';
import { sheetsOf } from '../decoding/sheets';
import type { ReadOptions } from './options';
import { SheetReading } from '../reading/reading';
import { tablesSideBySide } from '../recognising/side-by-side';
import { Guesser } from '../choosing/guess';
import { quoted, someOf, wordKey } from '../text/words';
import { afterScope } from './scopes';

// The command line's side of the wizard: flags overrule the guesses, and a question stops the work.

const SWITCHES = ['fillDown', 'trimSuffix', 'mergeSections', 'joinZeros', 'skipBadRows', 'dateOrder'] as const;

function assignmentIn(flag: string): { column: string; role: FieldName } {
  const at = flag.lastIndexOf('=');
  const role = FIELD_NAMES.find((each) => each === flag.slice(at + 1));
  if (at < 1 || !role)
    throw new UserError(
      `--column ${flag}: write HEADING=ROLE or NUMBER=ROLE, where ROLE is one of ${FIELD_NAMES.join(', ')}.`,
    );
  return { column: flag.slice(0, at), role };
}

/** The roles that the flags give to columns of this sheet, by index. */
function assignedIn(sheet: Sheet, headerRow: number, flags: string[]): Map<number, FieldName> {
  const headings = sheet.grid.row(headerRow - 1).map(wordKey);
  const assigned = flags.map(assignmentIn).map(({ column: written, role }): [number, FieldName] => {
    const column = afterScope(written, sheet) ?? written;
    const index = headings.indexOf(wordKey(column));
    return [index < 0 && /^\d+$/.test(column) ? Number(column) - 1 : index, role];
  });
  return new Map(assigned.filter(([index]) => index >= 0 && index < sheet.grid.width));
}

/** The kind that the last flag for this sheet gives it. */
function kindGiven(sheet: Sheet, flags: string[]): Kind | null | undefined {
  const word = flags.flatMap((flag) => (flag.includes('=') ? (afterScope(flag, sheet, '=') ?? []) : flag)).at(-1);
  const kind = word === 'none' ? null : KINDS.find((each) => each === word);
  if (word !== undefined && kind === undefined)
    throw new UserError(`--kind ${word}: write KIND or FILE=KIND, where KIND is one of ${KINDS.join(', ')}, none.`);
  return kind;
}

function withColumns(columns: string[], assigned: Map<number, FieldName>): string[] {
  const sideOf = (role: string): string =>
    ['exam', 'exams', 'part'].includes(role) ? 'exam' : role.replace('students', 'student');
  const replaced = new Set([...assigned.values()].filter((role) => role !== 'status' && role !== 'tick').map(sideOf));
  return columns.map((role, index) => assigned.get(index) ?? (replaced.has(sideOf(role)) ? 'ignore' : role));
}

function chosenSheets(sheets: Sheet[], flags: string[] = []): Sheet[] {
  const within = (flag: string, { file }: Sheet): string | undefined => afterScope(flag, { file, name: '' });
  const isNamed = (sheet: Sheet, flag: string): boolean => wordKey(sheet.name) === wordKey(within(flag, sheet) ?? flag);
  const missing = flags.find((flag) => !sheets.some((sheet) => isNamed(sheet, flag)));
  const all = sheets.flatMap(({ name }) => (name ? quoted(name) : []));
  if (missing !== undefined)
    throw new UserError(`--sheet ${missing}: there is no such sheet${all.length > 0 ? `, only ${someOf(all)}` : ''}.`);
  const general = flags.filter((flag) => sheets.every((sheet) => within(flag, sheet) === undefined));
  return sheets.filter((sheet) => {
    const own = flags.filter((flag) => within(flag, sheet) !== undefined);
    const applying = own.length > 0 ? own : general;
    return !sheet.name || applying.length === 0 || applying.some((flag) => isNamed(sheet, flag));
  });
}

/** By sheet. A flag that names no file passes over those that are clearly something else, if another can take it. */
function columnFlagsOf(sheets: Sheet[], guesser: Guesser, flags: string[]): string[][] {
  const own = sheets.map((): string[] => []);
  for (const flag of flags) {
    const having = [...sheets.keys()].filter(
      (index) => assignedIn(sheets[index], guesser.headerRowOf(index), [flag]).size > 0,
    );
    if (having.length === 0) throw new UserError(`--column ${flag}: no file has such a column.`);
    const clashes = (index: number): boolean => {
      const kind = guesser.clearKindOf(index);
      const isFor = (role: FieldName): boolean => role === 'ignore' || (kind !== undefined && !!FIELDS[role].in[kind]);
      const general = flags.filter((each) => afterScope(each, sheets[index]) === undefined);
      const roles = assignedIn(sheets[index], guesser.headerRowOf(index), general).values();
      return kind !== undefined && general.includes(flag) && ![...roles].every(isFor);
    };
    const fitting = having.filter((index) => !clashes(index));
    for (const index of fitting.length > 0 ? fitting : having) own[index].push(flag);
  }
  return own;
}

export function readingsOf(
  files: NamedFile[],
  wanted: Kind,
  options: ReadOptions,
  dataset: Dataset = emptyDataset(),
): SheetReading[] {
  const { kind: kindFlags = [], keep = [], drop = [], exam, takesListAlone, lacksCalendar } = options;
  const sheets = chosenSheets(sheetsOf(files, options), options.sheet).flatMap(tablesSideBySide);
  const stray = kindFlags.find((flag) => sheets.every((sheet) => kindGiven(sheet, [flag]) === undefined));
  if (stray) throw new UserError(`--kind ${stray}: there is no such file or sheet.`);
  const aim = { wanted, takesTimetable: wanted === 'timetable', takesListAlone, lacksCalendar };
  const guesser = new Guesser(sheets, aim, dataset, options.headerRow);
  const columnFlags = columnFlagsOf(sheets, guesser, options.column ?? []);
  const switches = Object.fromEntries(
    SWITCHES.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]),
  );
  const choices = [...keep.map((value) => ({ value, keep: true })), ...drop.map((value) => ({ value, keep: false }))];

  return sheets.map((sheet, index) => {
    const assigned = assignedIn(sheet, guesser.headerRowOf(index), columnFlags[index]);
    const roles = [...assigned.values()].filter((role) => role !== 'ignore');
    let kind = kindGiven(sheet, kindFlags);
    if (kind === undefined && roles.length > 0) kind = guesser.kindWith(index, roles);
    if (kind === undefined && exam && sheets.length === 1) kind = 'enrolments';
    if (kind === 'timetable' && wanted !== kind)
      throw new UserError(`${placeOf(sheet)}: give a timetable with --timetable or --from.`);
    let guess = guesser.guess(index, { kind });
    if (assigned.size > 0 && guess.mapping.kind) {
      const columns = withColumns(guess.mapping.columns, assigned);
      guess = guesser.guess(index, { columns, kind: guess.mapping.kind });
    }
    const mapping: Mapping = {
      ...guess.mapping,
      ...switches,
      acceptsResult: options.acceptResult,
      choices: [...guess.mapping.choices, ...choices],
      ...(exam && { exam, layout: 'one-exam' }),
    };
    return new SheetReading({ ...guess, mapping });
  });
}

export function stopAtQuestions(readings: SheetReading[]): void {
  const questions = readings.flatMap((reading) => reading.questions).slice(0, 5);
  const lines = questions.flatMap(({ text, flags, answers }) => [
    `${text} Settle it with ${flags}.`,
    ...answers.filter((answer) => answer.flags).map((answer) => `  ${answer.label}: ${answer.flags}`),
  ]);
  if (lines.length > 0) throw new UserError(lines.join('\n'));
}
