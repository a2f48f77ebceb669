import { type Command, InvalidArgumentError, Option } from 'commander';
import { figure } from '../../shared/format/words';
import { checkDataset } from '../../shared/model/consistency';
import type { Dataset } from '../../shared/model/dataset';
import { UserError } from '../../shared/model/errors';
import { indexDataset, type IndexedDataset } from '../../shared/model/indexed-dataset';
import { LIMITS } from '../../shared/model/limits';
import { PAPER_RULES } from '../../shared/model/default-rules';
import { seat } from '../../shared/seating/seat';
import { allAttendances } from '../../shared/timetable/attendances';
import { readSol } from '../importing/benchmarks/sol';
import type { ReadOptions } from '../importing/command-line/options';
import { readTimetable } from '../importing/command-line/read-timetable';
import { type TextFile, textFileOf } from '../importing/decoding/text';
import { type AppliedSetup, applySetup, roomsAndDatesIn } from '../importing/setup/apply';
import type { TimetableRead } from '../importing/timetables/assemble';
import { loadFile, loadInputs, withInputOptions } from './inputs';

// What `solve` and `check` share: the flags and files that say what is to be timetabled.

export interface DatasetOptions extends ReadOptions {
  periods?: number;
  setup?: string;
  json?: boolean;
}

export interface LoadedDataset {
  data: IndexedDataset;
  /** Only ITC2007's `.sol` names rooms, so for any other input this is the dataset without them. */
  solData: IndexedDataset;
  calendarId?: string;
  /** Each has been printed. */
  warnings: string[];
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${figure(least)} to ${figure(most)}.`);
  };
}

export function withDatasetOptions(command: Command): Command {
  const periods = new Option('--periods <count>', "numbered periods, scored by Carter's proximity cost");
  return withInputOptions(command)
    .argument('<input...>', 'enrolment exports, a Toronto .stu or an ITC2007 .exam')
    .addOption(periods.argParser(wholeNumber(1, LIMITS.periods)).conflicts('setup'))
    .option('--setup <file>', 'a JSON file of periods, rooms, arrangements and rules')
    .option('--json', 'print the result as one JSON object');
}

export function warned(warnings: string[]): string[] {
  for (const warning of warnings) console.error(`warning: ${warning}`);
  return warnings;
}

const loadText = (path: string): TextFile => textFileOf(loadFile(path));

function withCalendar(dataset: Dataset, { periods, setup }: DatasetOptions): AppliedSetup {
  if (setup !== undefined) return applySetup(dataset, loadText(setup));
  const hasFixedDates = dataset.calendar.kind === 'dated';
  if (periods === undefined && hasFixedDates) return { dataset, warnings: [] };
  if (periods === undefined) throw new UserError('A calendar is needed. Add --periods N or --setup FILE.json.');
  const { alternativePolicy: _policy, ...plain } = dataset;
  const courses = dataset.courses.map(({ fixedAt: _fixedAt, ...course }) => course);
  return {
    dataset: { ...plain, courses, calendar: { kind: 'numbered', count: periods }, rules: [...PAPER_RULES] },
    warnings: hasFixedDates ? ['Numbered periods have no dates, so the fixed dates are not used.'] : [],
  };
}

export function loadDataset(inputs: string[], options: DatasetOptions): LoadedDataset {
  const fromSetup = options.setup ? roomsAndDatesIn(loadText(options.setup)) : undefined;
  const lacksCalendar = options.periods === undefined && fromSetup?.calendar.kind !== 'dated';
  const read = loadInputs(inputs, { ...options, lacksCalendar }, fromSetup);
  warned(read.warnings);
  const isItc = read.format === 'itc2007';
  if (isItc && (options.periods ?? options.setup) !== undefined) {
    throw new UserError('An ITC2007 file brings its own calendar. Leave out --periods and --setup.');
  }
  const { dataset, warnings, calendarId }: AppliedSetup = isItc
    ? { ...read, warnings: [] }
    : withCalendar(read.dataset, options);
  checkDataset(dataset);
  const data = indexDataset(dataset);
  if (data.exams.length === 0) throw new UserError(`There are no exams in ${inputs.join(', ')}.`);
  return {
    data,
    calendarId,
    solData: isItc ? data : withoutRooms(data),
    warnings: [...read.warnings, ...warned(warnings)],
  };
}

/** A document's data is indexed again from its dataset, so the rooms go from both. */
export function withoutRooms(data: IndexedDataset): IndexedDataset {
  return { ...data, rooms: [], dataset: { ...data.dataset, rooms: [] } };
}

export function isSol(path: string): boolean {
  return /\.sol$/i.test(path);
}

/** Rooms and seats are as the file gives them, and are worked out where it does not. */
export function loadTimetable(
  path: string,
  { data, solData, warnings }: LoadedDataset,
  options: Parameters<typeof readTimetable>[2],
): TimetableRead {
  if (isSol(path)) {
    const timetable = seat(data, readSol(loadText(path), solData));
    return { timetable, seatList: () => allAttendances(timetable), guessed: [], warnings: [] };
  }
  const read = readTimetable(loadFile(path), data, options);
  for (const warning of warned(read.warnings)) warnings.push(warning);
  return read;
}
