import { expect, onTestFinished, test } from 'vitest';
import type { Host } from '../../../main/services/context';
import { erasingHandlers } from '../../../main/services/erasing';
import { startServices } from '../../../main/services/start';
import { temporaryFolder } from '../../support/folders';
import { searchFor } from '../../support/traces';
import { addOffice, ZOE, ZOES_WORDS } from '../store/erasing/example';

async function office() {
  const [folder, printed] = [temporaryFolder(), [] as string[]];
  const host = { print: async ({ html }) => void printed.push(html), toPdf: null } as Host;
  const { context, close } = startServices(folder, host);
  onTestFinished(close);
  const added = await addOffice(context.store);
  const handlers = erasingHandlers(context);
  async function zoe() {
    const { holdings } = await handlers['erasing.findStudent']({ studentId: ZOE.id });
    return { studentId: ZOE.id, holdings: holdings.map(({ key }) => key) };
  }
  return { ...context, ...added, folder, printed, handlers, zoe };
}

test('the print of a student has all that is held about them, and nothing of anyone else', async () => {
  const { store, institutionId, handlers, printed, zoe } = await office();
  const setAside = { name: ZOE.name, scribe: true, exams: { LAW200: { note: 'Uses a lectern' } } };
  store.datasets.create(institutionId, 'Autumn', { imported: [{ of: 'students', key: ZOE.id, setAside }] });
  await handlers['erasing.printStudent'](await zoe());
  const text = printed[0].replace(/<style>[^]*<\/style>/, '').replace(/(<[^>]*>)+/g, '|');
  for (const part of [
    'Kept in case they return',
    'Note in LAW200|Uses a lectern',
    `E-mail|${ZOE.email}`,
    'Extra time (%)|50',
    'Extra time (%)|25',
    `Their note says “${ZOE.note}”.`,
    'Clinic for epilepsy',
    'PROJ300',
    `(only for student ${ZOE.id})`,
    'Exams in version 1 and a draft',
    'Quiet Room',
  ]) {
    expect(text).toContain(part);
  }
  expect(text).not.toMatch(/0040214|Interview|Not beside|DRAFT/);
});

test('a student is not erased while a search could store their seats again, and afterwards is in no log', async () => {
  const { folder, jobs, log, handlers, zoe } = await office();
  const traces = searchFor(folder, ZOES_WORDS);
  const search = Promise.withResolvers<void>();
  const running = jobs.run('solve', () => search.promise);
  await expect(handlers['erasing.eraseStudent'](await zoe())).rejects.toThrow(/Nothing was erased/);
  search.resolve();
  await running;
  log.error('A call failed', new Error(`${ZOE.id}\n    at ${ZOE.name}:1:1`));
  expect(traces()).not.toEqual([]);
  await handlers['erasing.eraseStudent'](await zoe());
  expect(traces()).toEqual([]);
});
