import assert from 'node:assert';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { writeSol } from '../../../main/exporting/sol';
import { readToronto } from '../../../main/importing/benchmarks/toronto';
import type { Dataset } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../shared/model/timetable';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { reference, referenceText } from '../../support/reference';

export function readCsv<Row>(path: string): Row[] {
  const { text } = referenceText(path);
  return Papa.parse<Row>(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

export interface Cell {
  instance: string;
  periods: number;
  combination: string;
  best: number;
  mean: number;
}

/** The paper's Table 2 by instance, of those whose names start with one of `sets`, such as `hec,car-s`. */
export function table2(sets = ''): Map<string, Cell[]> {
  const cells = readCsv<Cell>('toronto/paper-table2.csv');
  const chosen = cells.filter(({ instance }) => sets.split(',').some((start) => instance.startsWith(start)));
  assert(chosen.length > 0, `No set starts with ${sets}.`);
  return Map.groupBy(chosen, (cell) => cell.instance);
}

export function loadToronto(instance: string, periods: number): Dataset {
  const [stu, crs] = ['stu', 'crs'].map((extension) => referenceText(`toronto/${instance}.${extension}`));
  return { ...readToronto(stu, crs), calendar: { kind: 'numbered', count: periods } };
}

/** Set 8 has two versions, and its best known cost belongs to the one in `records`. */
export function itcPathOf(instance: string): string {
  return `itc2007/${existsSync(reference('data/itc2007/records', `${instance}.exam`)) ? 'records/' : ''}${instance}.exam`;
}

/** The cost of a `.sol` file by the independent scorer of Toronto and ITC2007. Fails on a clash or an unplaced exam. */
export async function costOfFile(instance: string, solution: string, periods?: number): Promise<number> {
  const { scoreToronto, scoreItc } = await import(pathToFileURL(reference('tools/score.mjs')).href);
  const toronto = reference('data/toronto', `${instance}.stu`);
  const { hard, cost, penalty } = existsSync(toronto)
    ? scoreToronto(toronto, solution, periods)
    : scoreItc(reference('data', itcPathOf(instance)), solution);
  assert.equal(hard, 0, `The timetable for ${instance} breaks a hard rule.`);
  return cost ?? penalty;
}

export async function confirmedCost(instance: string, dataset: Dataset, timetable: Timetable): Promise<number> {
  const data = indexDataset(dataset);
  const folder = mkdtempSync(join(tmpdir(), 'sittings-'));
  try {
    const solution = join(folder, 'result.sol');
    writeFileSync(solution, writeSol(resolveTimetable(data, timetable)));
    return await costOfFile(instance, solution, data.periods.length);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
