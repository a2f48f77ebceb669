import { readFileSync } from 'node:fs';
import { expect, test, type TestContext } from 'vitest';
import { writeSol } from '../../../../main/exporting/sol';
import { readItc } from '../../../../main/importing/benchmarks/itc';
import { readSol } from '../../../../main/importing/benchmarks/sol';
import { readToronto } from '../../../../main/importing/benchmarks/toronto';
import { indexDataset } from '../../../../shared/model/indexed-dataset';
import { resolveTimetable } from '../../../../shared/timetable/resolve';
import { referenceOrSkip } from '../../../support/reference';
import { evaluated, measured, seated } from '../../../support/timetables';

function folder(context: TestContext, name: string) {
  const read = (path: string) => ({
    name: path,
    text: readFileSync(referenceOrSkip(context, 'data', name, path), 'utf8'),
  });
  const [, ...rows] = read('solutions/scores.csv').text.trim().split(/\r?\n/);
  return { read, rows: rows.map((row) => row.split(',')) };
}

test('every published Toronto timetable gets its published score', (context) => {
  const { read, rows } = folder(context, 'toronto');
  expect(rows).toHaveLength(13);
  for (const [file, periods, cost, penalty] of rows) {
    const dataset = readToronto(read(file.replace('.sol', '.stu')), read(file.replace('.sol', '.crs')));
    const data = indexDataset({ ...dataset, calendar: { kind: 'numbered', count: Number(periods) } });
    const timetable = seated(data, readSol(read(`solutions/${file}`), data));
    expect(evaluated(data, timetable), file).toMatchObject({ feasible: true, points: Number(penalty) });
    expect(measured(data, timetable).carterCost.toFixed(2), file).toBe(cost);
  }
});

test('every published ITC2007 timetable gets each term of its score, and is written back as it came', (context) => {
  const { read, rows } = folder(context, 'itc2007');
  expect(rows).toHaveLength(16);
  const kinds = [
    'no-back-to-back',
    'no-two-apart-in-a-day',
    'max-in-periods',
    'no-mixed-durations',
    'large-exams-early',
    'room-penalty',
    'period-penalty',
  ];
  for (const [instance, own] of Map.groupBy(rows, (row) => row[1])) {
    const data = indexDataset(readItc(read(instance)));
    for (const [file, , ...published] of own) {
      const solution = read(`solutions/${file}`);
      const timetable = seated(data, readSol(solution, data));
      const { feasible, points, findings } = evaluated(data, timetable);
      const terms = kinds.map((kind) => findings.find((finding) => finding.kind === kind)?.points ?? 0);
      expect([feasible, points, ...terms], file).toEqual([true, ...published.map(Number)]);
      expect(writeSol(resolveTimetable(data, timetable)).match(/\d+/g)).toEqual(solution.text.match(/\d+/g));
    }
  }
});
