import type { NamedFile } from '../../../shared/contract/call';
import { UserError } from '../../../shared/model/errors';
import { type Kind, type Mapping, type Role, ROLES } from '../../../shared/model/importing';
import type { Sheet } from '../decoding/grid';
import { sheetsOf } from '../decoding/sheets';
import type { ReadOptions } from './options';
import { Reading } from '../reading/reading';
import { Guesser } from '../recognising/guess';
import { quoted, someOf, wordKey } from '../values/words';

// The command line's side of the wizard: flags overrule the guesses, and a question stops the work.

const SWITCHES = ['fillDown', 'trimSuffix', 'mergeSections', 'joinZeros', 'skipBadRows', 'dateOrder'] as const;

function assignmentIn(flag: string): { column: string; role: Role } {
  const at = flag.lastIndexOf('=');
  const role = ROLES.find((each) => each === flag.slice(at + 1));
  if (at < 1 || !role)
    throw new UserError(
      `--column ${flag}: write HEADING=ROLE or NUMBER=ROLE, where ROLE is one of ${ROLES.join(', ')}.`,
    );
  return { column: flag.slice(0, at), role };
}

/** The roles that the flags give to columns of this sheet, by index. */
function assignedIn(sheet: Sheet, { headerRow }: Mapping, flags: string[]): Map<number, Role> {
  const headings = sheet.grid.row(headerRow - 1).map(wordKey);
  const assigned = flags.map(assignmentIn).map(({ column, role }): [number, Role] => {
    const index = headings.indexOf(wordKey(column));
    return [index < 0 && /^\d+$/.test(column) ? Number(column) - 1 : index, role];
  });
  return new Map(assigned.filter(([index]) => index >= 0 && index < sheet.grid.width));
}

function withColumns(columns: Role[], assigned: Map<number, Role>): Role[] {
  const sideOf = (role: Role): string =>
    ['exam', 'exams', 'part'].includes(role) ? 'exam' : role.replace('students', 'student');
  const replaced = new Set([...assigned.values()].filter((role) => role !== 'status' && role !== 'tick').map(sideOf));
  return columns.map((role, index) => assigned.get(index) ?? (replaced.has(sideOf(role)) ? 'ignore' : role));
}

function chosenSheets(sheets: Sheet[], names: string[] | undefined): Sheet[] {
  const isNamed = (sheet: Sheet, name: string): boolean => wordKey(sheet.name) === wordKey(name);
  const missing = names?.find((name) => !sheets.some((sheet) => isNamed(sheet, name)));
  const all = sheets.map(({ name }) => quoted(name));
  if (missing !== undefined) throw new UserError(`--sheet ${missing}: there is no such sheet, only ${someOf(all)}.`);
  return sheets.filter((sheet) => !names || !sheet.name || names.some((name) => isNamed(sheet, name)));
}

export function readingsOf(files: NamedFile[], wanted: Kind, options: ReadOptions): Reading[] {
  const { column: flags = [], keep = [], drop = [], exam } = options;
  const sheets = chosenSheets(sheetsOf(files, options), options.sheet);
  const guesser = new Guesser(sheets, wanted, [], options.headerRow);
  const guesses = sheets.map((_, index) => guesser.guess(index));
  const unused = flags.find((flag) =>
    sheets.every((sheet, index) => assignedIn(sheet, guesses[index], [flag]).size === 0),
  );
  if (unused) throw new UserError(`--column ${unused}: no file has such a column.`);

  return sheets.map((sheet, index) => {
    let mapping = guesses[index];
    const assigned = assignedIn(sheet, mapping, flags);
    if (assigned.size > 0 && mapping.kind) {
      const columns = withColumns(mapping.columns, assigned);
      const pairsThem =
        wanted === 'enrolments' &&
        columns.some((role) => role.startsWith('student')) &&
        columns.some((role) => ['exam', 'exams', 'part'].includes(role));
      mapping = guesser.guess(index, { columns, kind: pairsThem ? 'enrolments' : mapping.kind });
    }
    const given = Object.fromEntries(
      SWITCHES.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]),
    );
    const choices = [
      ...mapping.choices,
      ...keep.map((value) => ({ value, keep: true })),
      ...drop.map((value) => ({ value, keep: false })),
    ];
    return new Reading(sheet, { ...mapping, ...given, choices, ...(exam && { exam, layout: 'one-exam' }) });
  });
}

export function stopAtQuestions(readings: Reading[]): void {
  const questions = readings.flatMap((reading) => reading.questions).slice(0, 5);
  if (questions.length > 0)
    throw new UserError(questions.map(({ text, flags }) => `${text} Settle it with ${flags}.`).join('\n'));
}
