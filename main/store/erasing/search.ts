import type { Student } from '../../../shared/model/dataset';
import {
  type DoubtfulText,
  type HeldItem,
  type Holding,
  isSameDataset,
  type KnownDataset,
} from '../../../shared/model/erasure';
import type { ImportedItem } from '../../../shared/model/imported';
import type { Sliced } from '../../../shared/model/sliced';
import { bareId } from '../../../shared/model/text-keys';
import { canonicalJson } from '../canonical';
import type { Database } from '../database';
import { readBackup } from './backup-contents';
import type { StudentErasure } from './erasure';
import { type Contents, datasetsIn, redactNames, type SnapshotCell, snapshotCellsOf } from './rows';
import { type Mention, SnapshotEraser } from './snapshot-eraser';
import { redactorOf } from './words';

/** The mentions of one snapshot. */
interface Sighting {
  mentions: Mention[];
  cell: SnapshotCell;
  /** Null for the database in use. */
  backup: string | null;
}

interface SearchedDataset {
  dataset: KnownDataset;
  backups: number;
  sightings: Sighting[];
}

export interface Search {
  /** Every dataset that is here or in a backup. */
  datasets: SearchedDataset[];
  unreadable: string[];
}

export interface FoundHolding extends Holding {
  /** Each once, and today's first. */
  items: HeldItem[];
  addresses: string[];
}

/** Looks through the database and every backup, and gives the names of the backups that cannot be read. */
function* searchAllFiles(
  database: Database,
  inUse: Contents,
  searchIn: (contents: Contents, backup: string | null) => Sliced,
): Sliced<string[]> {
  const unreadable: string[] = [];
  yield* searchIn(inUse, null);
  for (const { name } of database.guard(() => database.backups.list())) {
    if (!(yield* readBackup(database, name, (contents) => searchIn(contents, name)))) unreadable.push(name);
  }
  return unreadable;
}

/** An id is also found as a file may have spelt it, without its zeros. */
export function* searchEverywhere(database: Database, inUse: Contents, studentId?: string): Sliced<Search> {
  const wanted = studentId && bareId(studentId.trim());
  const eraser = new SnapshotEraser({ is: (id) => bareId(id) === wanted, redact: (text) => text });
  const search: Search = { datasets: [], unreadable: database.backups.damagedCopies().map(({ name }) => name) };

  function* searchIn({ sql, chunks }: Contents, backup: string | null): Sliced {
    for (const each of datasetsIn(sql)) {
      const known = search.datasets.find(({ dataset }) => isSameDataset(dataset, each));
      const own = known ?? { dataset: { ...each, isDeleted: backup !== null }, backups: 0, sightings: [] };
      if (!known) search.datasets.push(own);
      if (backup) own.backups++;
      for (const cell of wanted ? snapshotCellsOf(sql, each.id).filter(({ isNameOnly }) => !isNameOnly) : []) {
        const mentions = yield* eraser.mentionsIn(cell.snapshot, chunks);
        if (mentions.length > 0) own.sightings.push({ mentions, cell, backup });
        yield;
      }
    }
  }

  search.unreadable.push(...(yield* searchAllFiles(database, inUse, searchIn)));
  return search;
}

/** The texts that the erasure would leave with a word that may mean the student, each once. */
export function* doubtfulTexts(database: Database, inUse: Contents, erasure: StudentErasure): Sliced<DoubtfulText[]> {
  const [certain, doubtful] = [redactorOf(erasure.words), redactorOf(erasure.doubtfulWords)];
  const found = new Map<string, DoubtfulText>();
  function look(whole: string): string {
    const text = certain(whole);
    const blanked = doubtful(text);
    if (blanked !== text) found.set(text, { text, blanked });
    return whole;
  }
  const ids = erasure.datasets.flatMap((each) => each.ids);
  const eraser = new SnapshotEraser({ is: (id) => ids.includes(id), redact: look });
  yield* searchAllFiles(database, inUse, function* ({ sql, chunks }) {
    for (const { id } of datasetsIn(sql).filter((each) => erasure.datasets.some((own) => isSameDataset(own, each)))) {
      for (const cell of snapshotCellsOf(sql, id))
        if (!cell.isNameOnly) yield* eraser.mentionsIn(cell.snapshot, chunks);
      redactNames(sql, id, { name: look, label: (label) => label });
      yield;
    }
  });
  return [...found.values()];
}

/** The student's details in each item that has some. */
function detailsIn({ part, item }: HeldItem): Partial<Student>[] {
  if (part !== 'imported') return part === 'students' ? [item as Student] : [];
  const { values, setAside } = item as ImportedItem;
  return [setAside ?? {}, values ?? {}];
}

function holdingOf(dataset: KnownDataset, ids: string[], all: Sighting[]): FoundHolding {
  const sightings = all
    .map((each) => ({ ...each, mentions: each.mentions.filter(({ id }) => ids.includes(id)) }))
    .filter(({ mentions }) => mentions.length > 0);
  const inUse = (table: SnapshotCell['tableName']): Sighting[] =>
    sightings.filter(({ backup, cell }) => !backup && cell.tableName === table);
  const today = inUse('datasets').at(0)?.mentions;
  // Snapshots that share a chunk share its items too, so most repeats are told by identity.
  const mentions = [...new Set(sightings.flatMap((each) => each.mentions))].filter(({ item }) => item);
  const distinct = Map.groupBy(mentions, ({ part, item }) => canonicalJson([part, item])).values();
  const items = Array.from(distinct, ([first]) => ({
    part: first.part,
    item: first.item,
    isToday: !!today?.includes(first),
  }));
  const given = (field: 'name' | 'email'): string[] => [
    ...new Set(items.flatMap(detailsIn).flatMap((details) => details[field] || [])),
  ];
  return {
    key: `${dataset.id} ${dataset.uid} ${ids[0]}`,
    dataset,
    ids,
    names: given('name'),
    addresses: given('email'),
    items,
    today: today ? (today.some(({ part }) => part === 'students') ? 'student' : 'traces') : null,
    drafts: inUse('timetables').filter(({ cell }) => cell.version === null).length,
    versions: [...new Set(inUse('timetables').flatMap(({ cell }) => cell.version ?? []))].sort((a, b) => a - b),
    inUndo: inUse('history').length > 0,
    backups: new Set(sightings.flatMap(({ backup }) => backup ?? [])).size,
  };
}

function isOfAPerson({ part, item }: Mention): boolean {
  return part === 'students' || (part === 'imported' && !!(item as ImportedItem | undefined)?.setAside);
}

/** One for each dataset that names the student, or more where it has had several students with nearly that id. */
export function holdingsIn({ datasets }: Search): FoundHolding[] {
  return datasets.flatMap(({ dataset, sightings }) => {
    const mentions = sightings.flatMap((each) => each.mentions);
    const students = new Set(mentions.filter(isOfAPerson).map(({ id }) => id));
    const spellings = [...new Set(mentions.map(({ id }) => id))].filter((id) => !students.has(id));
    const people = students.size > 0 ? Array.from(students, (id) => [id, ...spellings]) : [spellings];
    return mentions.length > 0 ? people.map((ids) => holdingOf(dataset, ids, sightings)) : [];
  });
}
