import { randomUUID } from 'node:crypto';
import { UserError } from '../../shared/model/errors';
import { type Added, type DatasetSummary, freeName, type Institution } from '../../shared/model/library';
import type { Database } from './database';
import type { Datasets } from './datasets';
import type { Institutions } from './institutions';
import type { LibraryRecord } from './records';
import type { Timetables } from './timetables';

/** A duplicate is another dataset, so its calendar events must not replace the original's. */
function* asNew(records: Iterable<LibraryRecord>): Generator<LibraryRecord> {
  for (const record of records) yield record.kind === 'dataset' ? { ...record, uid: randomUUID() } : record;
}

function outOfOrder(): never {
  throw new UserError('Its contents are out of order.');
}

/** Reads institutions and datasets out as records, one at a time, and adds records back as new ones. */
export class Copies {
  constructor(
    private readonly database: Database,
    private readonly institutions: Institutions,
    private readonly datasets: Datasets,
    private readonly timetables: Timetables,
  ) {}

  /** The institution with all its datasets, or with just the one given. */
  *recordsOf(institutionId: number, datasetId?: number): Generator<LibraryRecord> {
    yield { kind: 'institution', ...this.institutions.detailsOf(institutionId) };
    for (const { id } of this.datasets.of(institutionId).reverse()) {
      if (id === (datasetId ?? id)) yield* this.datasetRecords(id);
    }
  }

  duplicateInstitution(id: number, name: string): Institution {
    return this.database.transaction(() => {
      const { institutionId } = this.add(asNew(this.recordsOf(id)), 'institution');
      return this.institutions.update({ id: institutionId, name });
    });
  }

  duplicateDataset(id: number, name: string): DatasetSummary {
    return this.database.transaction(() => {
      const [copy] = this.addDatasets(this.datasets.summary(id).institutionId, asNew(this.datasetRecords(id)));
      this.datasets.rename(copy, name);
      return this.datasets.summary(copy);
    });
  }

  /** All or nothing, and nothing here is overwritten. A lone dataset joins the institution of its name, if any. */
  add(records: Generator<LibraryRecord>, scope: 'institution' | 'dataset'): Added {
    return this.database.transaction(() => {
      const first = records.next();
      if (first.done || first.value.kind !== 'institution') outOfOrder();
      const { kind: _kind, ...details } = first.value;
      const present = this.institutions.list();
      const home = scope === 'dataset' ? present.find(({ name }) => name === details.name) : undefined;
      const { id } = home ?? this.institutions.create({ ...details, name: freeName(details.name, present) });
      return { institutionId: id, datasetIds: this.addDatasets(id, records) };
    });
  }

  private *datasetRecords(id: number): Generator<LibraryRecord> {
    const { uid, name, dataset } = this.datasets.open(id);
    yield { kind: 'dataset', uid, name, lastVersion: this.timetables.lastVersionOf(id), dataset };
    for (const summary of this.timetables.list(id).reverse()) {
      const { id: _id, datasetId: _datasetId, ...whole } = this.timetables.open(summary.id);
      yield { kind: 'timetable', ...whole };
    }
  }

  private addDatasets(institutionId: number, records: Iterable<LibraryRecord>): number[] {
    const present = this.datasets.of(institutionId);
    const ids: number[] = [];
    for (const record of records) {
      if (record.kind === 'institution') outOfOrder();
      if (record.kind === 'timetable') {
        this.timetables.add(ids.at(-1) ?? outOfOrder(), record);
      } else {
        const { id } = this.datasets.add(institutionId, freeName(record.name, present), record.dataset, record.uid);
        this.timetables.useVersionsUpTo(id, record.lastVersion);
        ids.push(id);
      }
    }
    return ids;
  }
}
