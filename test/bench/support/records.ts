import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeSol } from '../../../main/exporting/sol';
import type { Dataset } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../shared/model/timetable';
import { resolveTimetable } from '../../../shared/timetable/resolve';

export const FOLDER = join(import.meta.dirname, '../records');

/** Keeps our best solution of an instance that is no worse than the best known, as `instance_cost_seed-1_60s_2-threads.sol`. */
export function keepRecord(instance: string, cost: number, run: string, dataset: Dataset, timetable: Timetable): void {
  mkdirSync(FOLDER, { recursive: true });
  const kept = readdirSync(FOLDER).find((name) => name.startsWith(`${instance}_`));
  if (kept && parseFloat(kept.slice(instance.length + 1)) <= cost) return;
  if (kept) rmSync(join(FOLDER, kept));
  writeFileSync(
    join(FOLDER, `${instance}_${cost}_${run}.sol`),
    writeSol(resolveTimetable(indexDataset(dataset), timetable)),
  );
}
