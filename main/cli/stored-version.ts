// Finding one published version in a `.sittings` file or a data folder.

import { existsSync, statSync } from 'node:fs';
import { listed } from '../../shared/format/words';
import { UserError } from '../../shared/model/errors';
import { atOnce } from '../../shared/model/sliced';
import { nameKey } from '../../shared/model/text-keys';
import { LISTS_DATASET_NAME } from '../../shared/model/upgrades/institution-lists';
import { letterheadOf, type ReportInput } from '../../shared/reports/input';
import { decrypted, PasswordError } from '../hand-over/password';
import { readHandOver } from '../hand-over/read';
import { hashOf } from '../store/canonical';
import type { ChunkReader, ChunkWriter } from '../store/chunking';
import type { DatasetCopy, InstitutionCopy } from '../store/copies';
import { DATASET_PARTS, TIMETABLE_PARTS } from '../store/parts';
import { readFolder } from '../store/read-only';
import { Snapshots } from '../store/snapshots';
import type { TimetableRow } from '../store/timetables';
import { loadFile, unreadable } from './inputs';

export interface VersionChoice {
  dataset?: string;
  timetableVersion?: number;
}

interface Candidate {
  institution: InstitutionCopy['details'];
  dataset: DatasetCopy;
}

const fullName = ({ institution, dataset }: Candidate): string => `${institution.name}/${dataset.name}`;

function chosenDataset(all: Candidate[], wanted: string | undefined): Candidate {
  if (all.length === 0) throw new UserError('It has no dataset.');
  const named = (key: (name: string) => string): Candidate[] =>
    all.filter((each) => [each.dataset.name, fullName(each)].map(key).includes(key(wanted!)));
  // The upgrade of an earlier format may add a dataset of its own, which must not make a script's one ambiguous.
  const own = all.filter(({ dataset }) => dataset.name !== LISTS_DATASET_NAME || dataset.timetables.length > 0);
  const found = wanted === undefined ? own : named(String).length > 0 ? named(String) : named(nameKey);
  if (found.length === 1) return found[0];
  const isShared = ({ dataset }: Candidate): boolean =>
    all.filter((each) => each.dataset.name === dataset.name).length > 1;
  const names = (found.length > 0 ? found : all).map((each) => (isShared(each) ? fullName(each) : each.dataset.name));
  if (new Set(names).size < names.length && wanted !== undefined && found.length > 0)
    throw new UserError(`It has several datasets called “${wanted}”. Rename one in Sittings.`);
  const fault =
    found.length > 0 || wanted === undefined ? 'It has several datasets.' : `It has no dataset called “${wanted}”.`;
  throw new UserError(
    `${fault} Give --dataset ${listed(
      names.map((name) => `"${name}"`),
      'or',
    )}.`,
  );
}

function chosenVersion({ name, timetables }: DatasetCopy, wanted: number | undefined): TimetableRow {
  const numbers = timetables.flatMap(({ version }) => version ?? []).sort((a, b) => a - b);
  if (numbers.length === 0) throw new UserError(`“${name}” has no published version. Publish a draft in Sittings.`);
  const found = timetables.find(({ version }) => version === (wanted ?? numbers.at(-1)));
  if (found) return found;
  throw new UserError(`“${name}” has no version ${wanted}. It has ${listed(numbers.map(String), 'and')}.`);
}

function versionIn(copies: InstitutionCopy[], chunks: ChunkReader & ChunkWriter, choice: VersionChoice): ReportInput {
  const all = copies.flatMap(({ details, datasets }) => datasets.map((dataset) => ({ institution: details, dataset })));
  const { institution, dataset } = chosenDataset(all, choice.dataset);
  const row = chosenVersion(dataset, choice.timetableVersion);
  return {
    ...letterheadOf(institution, { ...dataset, updatedAt: row.updatedAt }, row),
    dataset: atOnce(new Snapshots(DATASET_PARTS, chunks).read(row.snapshot)),
    timetable: atOnce(new Snapshots(TIMETABLE_PARTS, chunks).read(row.contents)),
  };
}

/** The file's contents are held in memory, so one with a password is never on the disk without it. */
async function versionInFile(bytes: Uint8Array, choice: VersionChoice): Promise<ReportInput> {
  const texts = new Map<string, string>();
  function put(json: string): string {
    const hash = hashOf(json);
    texts.set(hash, json);
    return hash;
  }
  const { copy } = readHandOver(await decrypted(bytes, process.env.SITTINGS_PASSWORD), { onProgress: put });
  return versionIn([copy], { put, get: (hash) => JSON.parse(texts.get(hash)!) }, choice);
}

function versionInFolder(folder: string, choice: VersionChoice): ReportInput {
  return readFolder(folder, ({ institutions, copies, chunks }) =>
    versionIn(
      institutions.list().map(({ id }) => copies.of(id)),
      chunks,
      choice,
    ),
  );
}

export async function loadVersion(source: string, choice: VersionChoice): Promise<ReportInput> {
  const file = existsSync(source) && statSync(source).isDirectory() ? null : loadFile(source);
  try {
    return file ? await versionInFile(file.bytes, choice) : versionInFolder(source, choice);
  } catch (error) {
    if (!(error instanceof UserError))
      throw error instanceof Error && 'syscall' in error ? unreadable(source, error) : error;
    const advice = error instanceof PasswordError ? ' Give it in the environment variable SITTINGS_PASSWORD.' : '';
    throw new UserError(`Cannot export from ${source}. ${error.message}${advice}`);
  }
}
