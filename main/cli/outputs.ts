import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UserError } from '../../shared/model/errors';
import { type ResolvedTimetable, resolveTimetable } from '../../shared/timetable/resolve';
import { checkOutput, writeSeats, writeTimetable } from '../exporting/files';
import { isSol, type LoadedDataset } from './dataset';

export interface Outputs {
  out: string[];
  seats?: string;
}

function identityOf(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : resolve(path);
}

/** Refuses, before any time is spent on solving, whatever could not be written or would destroy an input. */
export function checkOutputs({ out, seats }: Outputs, inputs: string[], { data }: LoadedDataset): void {
  if (seats !== undefined && !/\.csv$/i.test(seats)) throw new UserError(`--seats needs a .csv file, not ${seats}.`);
  if (seats !== undefined && out.some((path) => identityOf(path) === identityOf(seats))) {
    throw new UserError(`${seats} is given to both --out and --seats. Give each a file of its own.`);
  }
  const read = new Set(inputs.map(identityOf));
  for (const path of out.concat(seats ?? [])) {
    checkOutput(path, data);
    if (existsSync(path) && statSync(path).isDirectory()) throw new UserError(`Cannot write ${path}: it is a folder.`);
    if (read.has(identityOf(path))) throw new UserError(`${path} is one of the inputs. Write to another file.`);
  }
}

/** One file that fails does not cost the others, since they may be all that is left of a long search. */
export async function writeOutputs(
  { out, seats }: Outputs,
  loaded: LoadedDataset,
  timetable: ResolvedTimetable,
): Promise<void> {
  const sol = resolveTimetable(loaded.solData, timetable.stored);
  const failures: unknown[] = [];
  const keep = (error: unknown): void => void failures.push(error);
  for (const path of out) await writeTimetable(path, isSol(path) ? sol : timetable).catch(keep);
  if (seats !== undefined) await writeSeats(seats, timetable).catch(keep);
  if (failures.length > 0) throw failures[0];
}
