import type { NamedFile } from '../../../shared/contract/call';
import { type Dataset, emptyDataset } from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';
import { type Benchmark, readBenchmark } from '../benchmarks/files';
import type { ReadOptions } from './options';
import { readingsOf, stopAtQuestions } from './overrule';
import { assemble } from '../reading/assemble';

export interface Inputs {
  format: 'enrolments' | Benchmark['format'];
  dataset: Dataset;
  warnings: string[];
}

/** The dataset that the wizard's own guesses make of the files. Where it would ask, this throws. */
export function readInputs(files: NamedFile[], options: ReadOptions = {}): Inputs {
  const benchmark = readBenchmark(files);
  if (benchmark) return { ...benchmark, warnings: [] };

  const readings = readingsOf(files, 'enrolments', options);
  const { dataset, warnings } = assemble(readings, emptyDataset(), 'replace');
  stopAtQuestions(readings);
  if (!readings.some(({ mapping }) => mapping.kind === 'enrolments')) {
    const { place, mapping } = readings.find((reading) => reading.mapping.kind) ?? readings[0];
    throw new UserError(
      `${place}, row ${mapping.headerRow || 1}: this is a list of ${mapping.kind}, with no column of student ids beside one of exams. ` +
        'Give the enrolments too, or name the columns with --column NUMBER=student and --column NUMBER=exam.',
    );
  }
  return { format: 'enrolments', dataset, warnings };
}
