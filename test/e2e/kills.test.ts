import { cpSync, existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { PENDING_NAME } from '../../main/store/erasing/pending';
import { addOffice, eraseStudent, ZOE, ZOES_WORDS } from '../main/store/erasing/example';
import { storeIn } from '../main/store/example';
import { contentsOf } from '../main/store/example-data';
import { temporaryFolder } from '../support/folders';
import { searchFor } from '../support/traces';
import { serve } from './support/cli';
import { survive } from './support/kills';

test('no acknowledged change is lost to a kill during imports, edits, solves, deletions and backups', async () => {
  const { moves, imports, solves, deletions } = await survive(6, 1);
  expect([imports.kills, solves.kills, deletions.kills]).toEqual([2, 2, 2]);
  expect(moves.acknowledged).toBeGreaterThan(1);
});

/** Each stage of an erasure ends with one of these files appearing or being replaced. */
test.for<[string, (newest: string) => string]>([
  ['it is written down', () => PENDING_NAME],
  ['the database is replaced', () => 'sittings.db'],
  ['the first backup is replaced', (newest) => join('backups', newest)],
])(
  'an erasure that is killed once %s loses nothing else, and is finished at the next start',
  async ([, fileOf], { skip }) => {
    const [folder, unkilled] = [temporaryFolder(), temporaryFolder()];
    const first = storeIn(folder);
    const { institutionId } = await addOffice(first);
    for (let backup = 0; backup < 8; backup++) await first.backups.create();
    const { backups } = first.backups.state();
    first.close();
    cpSync(folder, unkilled, { recursive: true });
    const expected = storeIn(unkilled);
    await eraseStudent(expected, ZOE.id);
    const traces = searchFor(folder, ZOES_WORDS);
    expect(traces().length).toBeGreaterThan(backups.length);

    const app = await serve(folder);
    onTestFinished(async () => void (await app.stop('SIGKILL')));
    const { holdings } = await app.call('erasing.findStudent', { studentId: ZOE.id });
    const identity = () => statSync(join(folder, fileOf(backups[0].name)), { throwIfNoEntry: false })?.ino;
    const before = identity();
    let hasEnded = false;
    void app
      .call('erasing.eraseStudent', { studentId: ZOE.id, holdings: holdings.map(({ key }) => key) })
      .catch(String)
      .finally(() => (hasEnded = true));
    while (identity() === before && !hasEnded) await setTimeout(1);
    await app.stop('SIGKILL');
    skip(!existsSync(join(folder, PENDING_NAME)), 'the erasure ended before the kill reached it');

    const next = storeIn(folder);
    expect([contentsOf(next, institutionId), traces()]).toEqual([contentsOf(expected, institutionId), []]);
    expect(next.backups.state().backups.map(({ name }) => name)).toEqual(
      expect.arrayContaining(backups.map(({ name }) => name)),
    );
    await next.backups.restore(backups[0].name);
    expect(contentsOf(next, institutionId)).toEqual(contentsOf(expected, institutionId));
  },
);
