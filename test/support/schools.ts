// Two made-up schools: a secondary with one file of board dates, and a sixth form with three boards' own.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OpenImport } from '../../main/importing/wizard/open-import';
import type { NamedFile } from '../../shared/contract/call';
import { type Dataset, datasetSchema, emptyDataset } from '../../shared/model/dataset';
import { ROOT } from './reference';

export type School = 'secondary' | 'sixth-form';

export function pathsOf(school: School): string[] {
  const folder = join(ROOT, 'test/fixtures/schools', school);
  return readdirSync(folder).map((name) => join(folder, name));
}

export function filesOf(school: School, named = /./): NamedFile[] {
  return pathsOf(school)
    .map((path) => ({ name: path.split(/[\\/]/).at(-1)!, bytes: readFileSync(path) }))
    .filter(({ name }) => named.test(name));
}

/** What the wizard shows of the files, and the dataset as it is stored after Import. */
export function imported(files: NamedFile[], before: Dataset = emptyDataset()) {
  const held = new OpenImport(
    { kind: 'enrolments', files, memory: [], base: { dataset: before, latest: null } },
    () => {},
  );
  const preview = held.preview(() => {});
  const dataset = datasetSchema.parse(JSON.parse(JSON.stringify({ ...before, ...held.outcome.parts })));
  return { ...preview, dataset, questions: preview.sheets.flatMap((sheet) => sheet.questions), held };
}
