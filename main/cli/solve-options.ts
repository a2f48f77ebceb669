import { type Command, InvalidArgumentError, Option } from 'commander';
import { AUTO, EVOLVED, parseCombination, printCombination } from '../../shared/model/combination';
import { DEFAULT_SECONDS, DEFAULT_SETTINGS, type Settings, settingsSchema } from '../../shared/model/solving';
import { figure } from '../../shared/format/words';
import { collect } from './inputs';
import type { Outputs } from './outputs';
import { type DatasetOptions, wholeNumber, withDatasetOptions } from './dataset';

export interface SolveOptions extends DatasetOptions, Outputs, Pick<Settings, 'combination' | 'attempts' | 'seed'> {
  constructOnly?: boolean;
  time?: number;
  steps?: number;
  threads?: number;
  from?: string;
  fromDuties?: string;
}

const { attempts, seconds, steps, threads, seed } = settingsSchema.shape;

function within({
  minValue,
  maxValue,
}: {
  minValue: number | null;
  maxValue: number | null;
}): (text: string) => number {
  return wholeNumber(minValue ?? 0, maxValue ?? Number.MAX_SAFE_INTEGER);
}

function secondsOf(text: string): number {
  if (seconds.safeParse(Number(text)).success) return Number(text);
  throw new InvalidArgumentError(`Give a number of seconds above 0, up to ${figure(seconds.unwrap().maxValue ?? 0)}.`);
}

function combinationOf(text: string): string {
  return text.trim().toLowerCase() === AUTO ? AUTO : printCombination(parseCombination(text));
}

export function withSolveOptions(command: Command): Command {
  const usual = DEFAULT_SETTINGS;
  const time = new Option('--time <seconds>', `how long to search (default: ${DEFAULT_SECONDS})`);
  const constructOnly = new Option('--construct-only', "the paper's method alone: no repair and no improvement");
  return withDatasetOptions(command)
    .requiredOption('--out <file>', 'write the timetable: .sol, .csv, .xlsx, .ics or .html (repeatable)', collect)
    .option('--seats <file>', "write each student's rooms and seats: .csv")
    .option('--duties <file>', "make the invigilators' rota, and write it: .csv")
    .option(
      '--combination <name>',
      `such as SD, SD-HC(LE) or ${EVOLVED.name}; ${AUTO} searches for one`,
      combinationOf,
      usual.combination,
    )
    .option('--attempts <count>', 'how many distinct timetables to construct', within(attempts), usual.attempts)
    .addOption(constructOnly.conflicts('from'))
    .addOption(time.argParser(secondsOf).conflicts('steps'))
    .option('--steps <count>', 'how much to search, so that a run repeats exactly', within(steps.unwrap()))
    .option(
      '--threads <count>',
      'how many threads search (default: one for each core, up to 32)',
      within(threads.unwrap()),
    )
    .option('--seed <number>', 'where the random choices start', within(seed), usual.seed)
    .option('--from <file>', 'mend this timetable, changing the exams of as few students as it can')
    .option('--from-duties <file>', 'mend this rota, changing as few duties as it can');
}

export function settingsOf(options: SolveOptions): Settings {
  const {
    combination,
    attempts,
    constructOnly = false,
    time: seconds = null,
    steps = null,
    threads = null,
    seed,
  } = options;
  return { combination, attempts, constructOnly, seconds, steps, threads, seed };
}
