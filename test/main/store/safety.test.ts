import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openStore, type Store } from '../../../main/store';
import { Chunks } from '../../../main/store/chunks';
import { Database, DATABASE_NAME } from '../../../main/store/database';
import { Institutions } from '../../../main/store/institutions';
import { MIGRATIONS } from '../../../main/store/migrations';
import { temporaryFolder } from '../../support/folders';
import { storeIn, withDataset } from './example';
import { DATASET, LATER } from './example-data';

function closedStore() {
  const { store, folder, id } = withDataset();
  store.close();
  return { folder, id, file: join(folder, DATABASE_NAME) };
}

function fakeClock() {
  vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'], now: Date.parse('2027-01-01T09:00Z') });
  onTestFinished(() => void vi.useRealTimers());
}

async function anHourPasses(store: Store) {
  for (let quarter = 0; quarter < 4; quarter++) {
    vi.advanceTimersByTime(900_000);
    await store.queue.run((function* () {})());
  }
}

describe('backups', () => {
  test('are made by the clock and at closing, but only of new work', async () => {
    fakeClock();
    const { store, folder, edit } = withDataset();
    await anHourPasses(store);
    expect(store.backups.state().backups).toMatchObject([{ reason: 'automatic', madeAt: '2027-01-01T09:15:00.000Z' }]);
    edit(LATER);
    store.close();
    openStore(folder).close();
    expect(readdirSync(join(folder, 'backups'))).toHaveLength(2);
  });

  test('rotate, keeping the latest ten and the last of each of 14 days', async () => {
    fakeClock();
    const { store } = withDataset();
    for (let day = 1; day <= 16; day++) {
      for (const hour of [9, 17]) {
        vi.setSystemTime(Date.UTC(2027, 0, day, hour));
        await store.backups.create();
      }
    }
    const kept = store.backups.state().backups.map(({ madeAt }) => madeAt.slice(8, 13));
    expect(kept.slice(8)).toEqual('12T17 12T09 11T17 10T17 09T17 08T17 07T17 06T17 05T17 04T17 03T17'.split(' '));
  });

  test('expire after 90 days, or a year if made by hand, and the last only once there is a fresh one', async () => {
    fakeClock();
    const { store, folder, edit } = withDataset();
    await store.backups.create();
    await store.backups.restore(store.backups.state().backups[0].name);
    edit(LATER);
    store.close();
    writeFileSync(join(folder, 'damaged-2027-01-01T08-00-00.000Z.db'), 'rubbish');
    function keptOn(date: string) {
      vi.setSystemTime(date);
      const later = storeIn(folder);
      const { backups, damagedCopies } = later.backups.state();
      later.close();
      return [...backups, ...damagedCopies].map(({ reason, madeAt }) => `${reason} ${madeAt.slice(0, 10)}`);
    }
    expect(keptOn('2027-03-31')).toHaveLength(4);
    expect(keptOn('2027-04-02')).toEqual(['automatic 2027-04-02', 'manual 2027-01-01', 'damaged 2027-01-01']);
    expect(keptOn('2028-01-02')).toEqual(['automatic 2028-01-02']);
    writeFileSync(join(folder, DATABASE_NAME), 'rubbish'.repeat(999));
    expect(keptOn('2030-01-01')).toEqual(['automatic 2028-01-02', 'damaged 2030-01-01']);
  });

  test('Restore first saves the present state, so it can itself be reversed', async () => {
    const { store, id, edit } = withDataset();
    const restoreNewest = () => store.backups.restore(store.backups.state().backups[0].name);
    await store.backups.create();
    edit(LATER);
    await restoreNewest();
    expect(store.datasets.open(id).dataset).toEqual(DATASET);
    expect(store.backups.state().backups[0].reason).toBe('before-restore');
    await restoreNewest();
    expect(store.datasets.open(id).dataset).toEqual(LATER);
  });

  test.each(['rubbish'.repeat(999), ''])('a damaged one is refused and changes nothing (%#)', async (content) => {
    const { store, id } = withDataset();
    await store.backups.create();
    const { folder, backups } = store.backups.state();
    writeFileSync(join(folder, backups[0].name), content);
    await expect(store.backups.restore(backups[0].name)).rejects.toThrow(/backup is damaged/);
    expect(store.datasets.open(id).dataset).toEqual(DATASET);
  });

  test('only a listed name can be restored or deleted', async () => {
    const { store } = withDataset();
    await store.backups.create();
    await expect(store.backups.restore(`../${DATABASE_NAME}`)).rejects.toThrow(/no longer exists/);
    expect(() => store.backups.delete(`../${DATABASE_NAME}`)).toThrow(/no longer exists/);
    store.backups.delete(store.backups.state().backups[0].name);
    expect(store.backups.state().backups).toEqual([]);
  });

  test('one that fails by itself is reported and stops nothing', async () => {
    fakeClock();
    const { store, folder, edit } = withDataset();
    mkdirSync(join(folder, 'backups', 'unfinished.tmp'));
    await anHourPasses(store);
    expect(store.backups.state().failure).not.toBeNull();
    edit(LATER);
    expect(store.datasets.list()[0].students).toBe(LATER.students.length);
  });
});

describe('migrations', () => {
  test('each follows a backup', () => {
    const { folder } = closedStore();
    const database = new Database(folder, [...MIGRATIONS, 'CREATE TABLE a (x)', 'CREATE TABLE b (x)']);
    expect(database.get('PRAGMA user_version')).toEqual({ user_version: MIGRATIONS.length + 2 });
    expect(database.backups.list().map(({ reason }) => reason)).toEqual([
      'before-update',
      'before-update',
      'automatic',
    ]);
    database.close();
  });

  test('one that fails leaves the format before it whole', () => {
    const { folder, id } = closedStore();
    expect(() => new Database(folder, [...MIGRATIONS, 'DROP TABLE chunks; NONSENSE'])).toThrow(/NONSENSE/);
    expect(storeIn(folder).datasets.open(id).dataset).toEqual(DATASET);
  });

  test('a database from a newer version is refused untouched', () => {
    const { folder, file } = closedStore();
    new Database(folder, [...MIGRATIONS, 'CREATE TABLE later (x)']).close();
    const [bytes, names] = [readFileSync(file), readdirSync(folder)];
    expect(() => openStore(folder)).toThrow(/newer version/);
    expect(readFileSync(file).equals(bytes)).toBe(true);
    expect(readdirSync(folder)).toEqual(names);
  });
});

describe('a damaged database', () => {
  test.each<[string, (bytes: Buffer) => Buffer]>([
    ['overwritten at its start', (bytes) => bytes.fill(7, 0, 200)],
    ['overwritten in the middle', (bytes) => bytes.fill(7, 8192, 20_000)],
    ['cut short', (bytes) => bytes.subarray(0, 10_000)],
    ['cut to nothing', () => Buffer.alloc(0)],
  ])('%s is kept aside, and a backup is offered until it is restored', async (_, damage) => {
    const { folder, file, id } = closedStore();
    const bytes = damage(readFileSync(file));
    writeFileSync(file, bytes);
    openStore(folder).close();
    const store = storeIn(folder);
    const { damagedFile, backups } = store.backups.state();
    expect(readFileSync(damagedFile!).equals(bytes)).toBe(true);
    expect(backups).toHaveLength(1);
    await store.backups.restore(backups[0].name);
    expect(store.datasets.open(id).dataset).toEqual(DATASET);
    expect(store.backups.state().damagedFile).toBeNull();
    store.backups.delete(store.backups.state().damagedCopies[0].name);
    expect(existsSync(damagedFile!)).toBe(false);
  });

  test('is noticed when one digit of an id has changed', () => {
    const { folder, file, id } = closedStore();
    writeFileSync(file, readFileSync(file, 'latin1').replace('0040214', '0040215'), 'latin1');
    expect(() => storeIn(folder).datasets.open(id)).toThrow(/damaged/);
  });

  test('is noticed when a byte of a zipped chunk has changed', () => {
    const { folder, file, id } = closedStore();
    const change = "UPDATE chunks SET zipped = unhex('FF' || hex(substr(zipped, 2))) WHERE zipped NOT NULL";
    new Sqlite(file).exec(change).close();
    expect(() => storeIn(folder).datasets.open(id)).toThrow(/damaged/);
  });

  test("is never confused with another program's, which is kept aside whole", () => {
    const folder = temporaryFolder();
    new Sqlite(join(folder, DATABASE_NAME)).exec('CREATE TABLE recipes (name)').close();
    expect(readFileSync(storeIn(folder).backups.state().damagedFile!, 'latin1')).toContain('recipes');
  });
});

test('A15: a deleted database is said to be missing, and the latest backup is offered until it is restored', async () => {
  const { folder, file, id } = closedStore();
  rmSync(file);
  openStore(folder).close();
  const store = storeIn(folder);
  expect(store.backups.state()).toMatchObject({ missingFile: file, damagedFile: null, backups: { length: 1 } });
  await store.backups.restore(store.backups.state().backups[0].name);
  expect(store.datasets.open(id).dataset).toEqual(DATASET);
  expect(store.backups.state().missingFile).toBeNull();
  expect(storeIn().backups.state().missingFile).toBeNull();
});

test('commits are synchronous', () => {
  const database = new Database(temporaryFolder());
  const FULL = 2;
  expect(database.get('PRAGMA synchronous')).toEqual({ synchronous: FULL });
  database.close();
});

test('a full disk is named, and work goes on once there is room', () => {
  const database = new Database(temporaryFolder());
  const institutions = new Institutions(database, new Chunks(database));
  const large = { name: 'Large', logo: `data:image/png;base64,${'A'.repeat(100_000)}` };
  database.get('PRAGMA max_page_count = 1');
  expect(() => database.transaction(() => institutions.create(large))).toThrow(/is full, so this was not saved/);
  database.get('PRAGMA max_page_count = 1000');
  institutions.create(large);
  expect(institutions.list()).toHaveLength(1);
  database.close();
});

test.skipIf(process.platform === 'win32')('a read-only folder or file is named', () => {
  const [lockedFolder, lockedFile] = [closedStore(), closedStore()];
  chmodSync(lockedFolder.folder, 0o555);
  chmodSync(lockedFile.folder, 0o777);
  chmodSync(lockedFile.file, 0o444);
  // Permissions do not bind root.
  const user = process.geteuid!();
  if (user === 0) process.seteuid!(65_534);
  try {
    for (const folder of [lockedFolder.folder, join(lockedFolder.folder, 'new'), lockedFile.folder]) {
      expect(() => openStore(folder)).toThrow(/cannot write to .* read-only/);
    }
  } finally {
    process.seteuid!(user);
    chmodSync(lockedFolder.folder, 0o755);
  }
});

test('a second launch is turned away and does no harm', () => {
  const { folder, id } = closedStore();
  const first = storeIn(folder);
  expect(() => openStore(folder)).toThrow(/already running/);
  first.datasets.rename(id, 'Still here');
  first.close();
  expect(storeIn(folder).datasets.open(id)).toMatchObject({ name: 'Still here', dataset: DATASET });
});
