import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { NamedFile } from '../../shared/contract/call';
import type { ImportChoices } from '../importing/assembling/dataset';
import { UserError } from '../../shared/model/errors';
import { isSystemFile, KINDS } from '../../shared/model/importing';
import { checkSize } from '../importing/decoding/limits';
import type { ReadOptions } from '../importing/command-line/options';
import { type Inputs, readInputs } from '../importing/command-line/read-inputs';

const FILE_FAULTS = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EBUSY', 'it is open in another program. Close it there and try again'],
  ['EACCES', 'you do not have permission to read it'],
]);

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function rowNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('Give a row number, or 0 for none.');
  return Number(value);
}

/** Adds the flags that settle what a file leaves open. The command's options then are `ReadOptions`. */
export function withInputOptions(command: Command): Command {
  const choice = (flags: string, about: string, values: string[]): Option => new Option(flags, about).choices(values);
  return command
    .optionsGroup('Reading the files:')
    .option('--encoding <name>', 'the encoding of text files, such as windows-1250')
    .option('--separator <character>', 'what divides the columns: a character, tab or space')
    .option('--kind <[file=]kind>', `what a file or sheet holds: ${KINDS.join(', ')} or none (repeatable)`, collect)
    .option('--sheet <[file:]name>', 'read only this sheet of a workbook (repeatable)', collect)
    .option('--header-row <number>', 'the row of headings, or 0 for none', rowNumber)
    .option(
      '--column <[file:]heading=role>',
      'what a column holds, by heading or number: 1=student (repeatable)',
      collect,
    )
    .option('--timetable-column <heading=role>', 'the same, for a timetable that is read (repeatable)', collect)
    .option('--keep <value>', 'count rows with this status, role or mark (repeatable)', collect)
    .option('--drop <value>', 'leave out rows with this status, role or mark (repeatable)', collect)
    .option('--exam <code>', 'the exam that a plain list of students sits')
    .addOption(choice('--fill-down <what>', 'what is written only on its first row', ['student', 'exam', 'none']))
    .option('--trim-suffix', 'read 1234567/1 and 1234567/2 as one student')
    .option('--no-trim-suffix', 'read them as two')
    .option('--merge-sections', 'read MATH101-01 and MATH101-02 as one exam')
    .option('--no-merge-sections', 'read them as two')
    .addOption(choice('--join-zeros <when>', 'read 40213 as 0040213', ['across-files', 'always', 'never']))
    .addOption(choice('--date-order <order>', 'how to read 01/02/2027', ['dmy', 'mdy']))
    .option('--skip-bad-rows', 'leave out rows that cannot be read, with a warning')
    .option('--accept-result', 'take a reading whose result looks wrong, such as few students for many exams')
    .optionsGroup('Options:');
}

export function unreadable(path: string, error: unknown): UserError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UserError(`Cannot read ${path}: ${FILE_FAULTS.get(code) ?? message}.`);
}

export function loadFile(path: string): NamedFile {
  try {
    checkSize(basename(path), 'fileBytes', statSync(path).size);
    return { name: basename(path), bytes: readFileSync(path) };
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw unreadable(path, error);
  }
}

/** A folder stands for its files, and a Toronto `.stu` brings the `.crs` beside it. */
function filesAt(path: string, warnings: string[]): string[] {
  if (existsSync(path) && statSync(path).isDirectory()) {
    const entries = readdirSync(path, { withFileTypes: true }).filter(({ name }) => !isSystemFile(name));
    const names = entries.filter((each) => !each.isDirectory()).map(({ name }) => name);
    for (const { name } of entries.filter((each) => each.isDirectory()))
      warnings.push(`Not read: ${name}. It is a folder within the folder.`);
    if (names.length === 0) throw new UserError(`The folder ${path} holds no files.`);
    return names.sort().map((name) => join(path, name));
  }
  const courses = /\.stu$/i.test(path) ? ['crs', 'CRS'].map((ending) => path.slice(0, -3) + ending) : [];
  return [path, ...courses.filter((each) => existsSync(each)).slice(0, 1)];
}

export function loadInputs(paths: string[], options: ReadOptions = {}, fromSetup?: ImportChoices['fromSetup']): Inputs {
  const warnings: string[] = [];
  const distinct = new Map(paths.flatMap((path) => filesAt(path, warnings)).map((path) => [resolve(path), path]));
  const inputs = readInputs([...distinct.values()].map(loadFile), options, fromSetup);
  return { ...inputs, warnings: [...inputs.warnings, ...warnings] };
}
