import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UserError } from '../../shared/model/errors';
import { systemTimeZone } from '../../shared/model/region';
import type { Letterhead } from '../../shared/reports/input';
import { type ResolvedTimetable, resolveTimetable } from '../../shared/timetable/resolve';
import { checkOutput, writeDuties, writeSeats, writeTimetable } from '../exporting/files';
import { isSol, type LoadedDataset } from './dataset';

export interface Outputs {
  out: string[];
  seats?: string;
  duties?: string;
}

function identityOf(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : resolve(path);
}

/** Refuses, before any time is spent on solving, whatever could not be written or would destroy an input. */
export function checkOutputs(
  { out, seats, duties }: Outputs,
  inputs: string[],
  { data }: Pick<LoadedDataset, 'data'>,
): void {
  const flags = new Map(out.map((path) => [identityOf(path), '--out']));
  for (const [flag, path] of [
    ['--seats', seats],
    ['--duties', duties],
  ] as const) {
    if (path === undefined) continue;
    if (!/\.csv$/i.test(path)) throw new UserError(`${flag} needs a .csv file, not ${path}.`);
    const other = flags.get(identityOf(path));
    if (other) throw new UserError(`${path} is given to both ${other} and ${flag}. Give each a file of its own.`);
    flags.set(identityOf(path), flag);
  }
  const read = new Set(inputs.map(identityOf));
  for (const path of out.concat(seats ?? [], duties ?? [])) {
    checkOutput(path, data);
    if (existsSync(path) && statSync(path).isDirectory()) throw new UserError(`Cannot write ${path}: it is a folder.`);
    if (read.has(identityOf(path))) throw new UserError(`${path} is one of the inputs. Write to another file.`);
  }
}

export function outputWarnings({ out }: Outputs): string[] {
  const calendars = systemTimeZone() ? [] : out.filter((path) => /\.ics$/i.test(path));
  return calendars.map(
    (path) => `This computer does not say which time zone it is in, so the times in ${path} are taken as UTC.`,
  );
}

/** One file that fails does not cost the others, since they may be all that is left of a long search. */
export async function writeOutputs(
  { out, seats, duties }: Outputs,
  { solData, calendarId }: Pick<LoadedDataset, 'solData' | 'calendarId'>,
  timetable: ResolvedTimetable,
  letterhead: Partial<Letterhead> = calendarId ? { series: calendarId } : {},
): Promise<void> {
  const sol = resolveTimetable(solData, timetable.stored);
  const failures: unknown[] = [];
  const keep = (error: unknown): void => void failures.push(error);
  for (const path of out) await writeTimetable(path, isSol(path) ? sol : timetable, letterhead).catch(keep);
  if (seats !== undefined) await writeSeats(seats, timetable).catch(keep);
  if (duties !== undefined) await writeDuties(duties, timetable).catch(keep);
  if (failures.length > 0) throw failures[0];
}
