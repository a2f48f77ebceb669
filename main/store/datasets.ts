import { randomUUID } from 'node:crypto';
import { checkDataset } from '../../shared/model/consistency';
import { type Dataset, emptyDataset, type GivenParts, type Room } from '../../shared/model/dataset';
import { UserError } from '../../shared/model/errors';
import type { DatasetState, DatasetSummary, Institution, StoredDataset } from '../../shared/model/library';
import { examCount } from '../../shared/model/indexed-dataset';
import { withRoomIds } from '../../shared/model/room-ids';
import type { Database } from './database';
import { missing } from './faults';
import { givenIn } from './given';
import { History } from './history';
import type { Institutions } from './institutions';
import { partsDiffering, type Snapshot, Snapshots } from './snapshots';

const SUMMARIES = `
  SELECT id, uid, institution_id AS institutionId, name, students, exams, updated_at AS updatedAt,
    (SELECT count(*) FROM timetables WHERE timetables.dataset_id = datasets.id) AS timetables
  FROM datasets JOIN current_steps ON dataset_id = id`;

/** Whatever names a date or a period belongs to its own term: a fixed date would be impossible in the next. */
function carriedOver({ rooms, rules }: Institution): Pick<Dataset, 'rooms' | 'rules'> {
  return {
    rooms: rooms.map((room) => givenIn({ ...room, unavailable: undefined })),
    rules: rules.filter((rule) => !('times' in rule)),
  };
}

export class Datasets {
  private readonly history: History;
  private readonly snapshots: Snapshots;

  constructor(
    private readonly database: Database,
    private readonly institutions: Institutions,
  ) {
    this.history = new History(database);
    this.snapshots = new Snapshots(database);
  }

  /** Last changed first. */
  list(): DatasetSummary[] {
    return this.database.all(`${SUMMARIES} ORDER BY updated_at DESC, id DESC`);
  }

  of(institutionId: number): DatasetSummary[] {
    return this.list().filter((dataset) => dataset.institutionId === institutionId);
  }

  summary(id: number): DatasetSummary {
    return this.database.get<DatasetSummary>(`${SUMMARIES} WHERE id = ?`, id) ?? missing('dataset');
  }

  open(id: number): StoredDataset {
    return { ...this.summary(id), ...this.history.state(id), dataset: this.snapshots.read(id, this.snapshotOf(id)) };
  }

  roomsOf(id: number): Room[] {
    return this.snapshots.readPart(id, this.snapshotOf(id), 'rooms');
  }

  /** Stands for today's data: a timetable saved with another snapshot is stale. */
  snapshotOf(id: number): Snapshot {
    return this.history.current(id).snapshot;
  }

  /** Starts with the institution's rooms and rules, unless `parts` has its own. */
  create(institutionId: number, name: string, parts: GivenParts = {}): DatasetSummary {
    return this.database.transaction(() => {
      const inherited = carriedOver(this.institutions.get(institutionId));
      this.institutions.update({ id: institutionId, rooms: parts.rooms, rules: parts.rules });
      return this.add(institutionId, name, {
        ...emptyDataset(),
        ...inherited,
        ...givenIn(parts),
        rooms: withRoomIds(parts.rooms ?? inherited.rooms, inherited.rooms),
      });
    });
  }

  /** Adds a whole dataset as it is, leaving the institution alone. */
  add(institutionId: number, name: string, dataset: Dataset, uid: string = randomUUID()): DatasetSummary {
    checkDataset(dataset);
    return this.database.transaction(() => {
      const sql = "INSERT INTO datasets (uid, institution_id, name, updated_at) VALUES (?, ?, ?, '')";
      const id = this.database.insert(sql, uid, this.institutions.get(institutionId).id, name);
      this.history.push(id, { label: '', ...this.snapshots.write(id, dataset), ...countsOf(dataset) });
      return this.summary(id);
    });
  }

  /** Replaces the parts given, as one step of Undo. Refused unless `revision` is the current one. */
  update(id: number, revision: number, label: string, given: GivenParts): DatasetState {
    return this.database.transaction(() => {
      if (revision !== this.history.state(id).revision) {
        throw new UserError('This dataset has been changed in another window. Open it again and repeat your change.');
      }
      const before = this.history.current(id);
      const parts = { ...given, rooms: given.rooms && withRoomIds(given.rooms, this.roomsOf(id)) };
      const enrolments = (parts.students ?? parts.courses) && {
        students: parts.students ?? this.snapshots.readPart(id, before.snapshot, 'students'),
        courses: parts.courses ?? this.snapshots.readPart(id, before.snapshot, 'courses'),
      };
      checkDataset({ ...parts, ...enrolments });
      const written = this.snapshots.write(id, parts, before.snapshot);
      if (written.snapshot !== before.snapshot) {
        this.history.push(id, { ...before, label, ...written, ...(enrolments && countsOf(enrolments)) });
        this.passToInstitution(id, before.snapshot);
        this.snapshots.prune(id);
      }
      return this.history.state(id);
    });
  }

  /** Goes one step back or forward, if there is one. */
  travel(id: number, direction: 'undo' | 'redo'): StoredDataset {
    return this.database.transaction(() => {
      if (this.history.state(id)[direction] !== null) {
        const before = this.snapshotOf(id);
        this.history.move(id, direction === 'undo' ? -1 : 1);
        this.passToInstitution(id, before);
      }
      return this.open(id);
    });
  }

  rename(id: number, name: string): void {
    if (!this.database.run('UPDATE datasets SET name = ? WHERE id = ?', name, id).changes) missing('dataset');
  }

  delete(id: number): void {
    this.database.run('DELETE FROM datasets WHERE id = ?', id);
    this.database.scrub();
  }

  /** Rooms and rules that have just changed become those that the institution's next dataset starts with. */
  private passToInstitution(id: number, before: Snapshot): void {
    const after = this.snapshotOf(id);
    for (const name of partsDiffering(before, after).filter((each) => each === 'rooms' || each === 'rules')) {
      this.institutions.update({
        id: this.summary(id).institutionId,
        [name]: this.snapshots.readPart(id, after, name),
      });
    }
  }
}

function countsOf({ students, courses }: Pick<Dataset, 'students' | 'courses'>): { students: number; exams: number } {
  return { students: students.length, exams: examCount(courses) };
}
