import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { unpack } from '../../shared/contract/packing';
import { temporaryFolder } from '../support/folders';
import { onlyTimetable, solveSample } from './support/solving';
import { launch, openDesktop } from './support/stand-in';
import { prevented } from './support/stand-in/strict';

// The built main process, preload and solver, against the stand-in for Electron.

test('when the solver dies the app says so and carries on, and closing the window keeps the best so far', async () => {
  const { system, main, call, folder } = await openDesktop();
  const doomed = await solveSample(call, 600);
  await doomed.underWay;
  for (const child of system.processes) child.kill('SIGKILL');
  await expect(doomed.result).rejects.toThrow('ended unexpectedly');
  expect(await call('timetables.list', { datasetId: doomed.datasetId })).toEqual([]);
  expect(readFileSync(join(folder, 'logs/sittings.log'), 'utf8')).toMatch(/died .* running solve/);

  const { datasetId, exams, underWay } = await solveSample(call, 600);
  await underWay;
  main.window.destroy();
  expect(await system.exited).toBe(0);
  await expect.poll(() => system.processes.size).toBe(0);

  const kept = await onlyTimetable((await openDesktop({ folder })).call, datasetId);
  expect(kept.origin.report).toMatchObject({ stopped: true, threads: 2 });
  expect(kept.timetable.placements).toHaveLength(exams);
});

test('Windows is kept from shutting down only until a running solve is stored', async () => {
  const { system, main, call } = await openDesktop();
  expect(prevented(main.window, 'query-session-end')).toBe(false);
  const { underWay, result } = await solveSample(call, 600);
  await underWay;
  expect(prevented(main.window, 'query-session-end')).toBe(true);
  expect((await result).origin.report.stopped).toBe(true);
  expect(await system.exited).toBe(0);
});

test('a second launch touches nothing, and brings the first forward', async () => {
  const second = launch({ first: false });
  expect(await second.system.exited).toBe(0);
  expect([second.system.windows, readdirSync(second.folder)]).toEqual([[], ['window']]);

  const { app, main } = await openDesktop();
  main.minimized = true;
  app.emit('second-instance', {}, ['sittings'], '.');
  expect(main).toMatchObject({ minimized: false, focused: true });
});

test('a data folder that cannot be used is named in a box', async () => {
  const folder = join(temporaryFolder(), 'a file');
  writeFileSync(folder, '');
  const { system } = launch({ folder });
  expect(await system.exited).toBe(1);
  expect(system.boxes).toEqual([expect.stringContaining(`cannot keep its data in ${folder}`)]);
});

test('a hand-over file is saved by a dialog, and reaches the page however the system opens it', async () => {
  const saver = await openDesktop();
  const { id: institutionId } = await saver.call('institutions.create', { name: 'Université' });
  saver.system.cancelsSaving = true;
  expect(await saver.call('handOver.save', { institutionId })).toBe(false);
  expect(readdirSync(saver.documents)).toEqual([]);
  saver.system.cancelsSaving = false;
  expect(await saver.call('handOver.save', { institutionId })).toBe(true);
  const [name] = readdirSync(saver.documents);
  const path = join(saver.documents, name);

  const { app, system, bridge, call } = await openDesktop({ words: ['--flag', path] });
  app.emit('second-instance', {}, ['sittings', name, 'missing.sittings'], saver.documents);
  expect(prevented(app, 'open-file', {}, path)).toBe(true);
  await expect.poll(() => system.boxes).toEqual([expect.stringContaining('missing.sittings could not be opened')]);
  const commands = [];
  bridge.onCommand((command) => commands.push(unpack(command)));
  await expect.poll(() => commands.map(({ kind, file }) => [kind, file.name])).toEqual(Array(3).fill(['open', name]));
  await call('handOver.open', { file: commands[0].file });
  expect(await call('institutions.list', {})).toMatchObject([{ name: 'Université' }]);
});

test('Help opens the logs, text has a menu, and a page that crashes is reopened', async () => {
  const { system, main } = await openDesktop();
  const help = system.menu.find(({ role }) => role === 'help').submenu;
  help.find(({ label }) => label === 'Open Logs').click();
  expect(existsSync(join(system.opened[0], 'sittings.log'))).toBe(true);
  expect(system.about).toMatchObject({ applicationName: 'Sittings', applicationVersion: '1.2.3' });
  expect(main.options).toMatchObject({ name: 'main', windowStatePersistence: true });

  main.contents.emit('context-menu', {}, { isEditable: false, selectionText: '' });
  main.contents.emit('context-menu', {}, { isEditable: true, selectionText: '' });
  expect(system.popups).toEqual([expect.arrayContaining([{ role: 'paste' }])]);

  main.contents.emit('render-process-gone', {}, { reason: 'oom' });
  await expect.poll(() => main.loads).toBe(2);
  expect(system.boxes).toEqual([expect.stringContaining('stopped working')]);
});

test('a file is saved although Documents is out of reach, and a rejection that nothing caught is logged', async () => {
  const before = process.listeners('unhandledRejection');
  const { system, call, documents, folder } = await openDesktop();
  const { id: institutionId } = await call('institutions.create', { name: 'Testville' });
  system.reachesDocuments = false;
  expect(await call('handOver.save', { institutionId })).toBe(true);
  expect(readdirSync(documents)).toHaveLength(1);

  const added = process.listeners('unhandledRejection').filter((listener) => !before.includes(listener));
  for (const listener of added) listener(new RangeError('A student’s row'), Promise.resolve());
  expect(readFileSync(join(folder, 'logs/sittings.log'), 'utf8')).toMatch(/caught a rejection: RangeError\n/);
});

test('a rejection that nothing caught in the background fails its task, which would otherwise wait for ever', async () => {
  const { system, call } = await openDesktop();
  const { underWay, result } = await solveSample(call, 600);
  await underWay;
  for (const child of system.processes) child.send('reject');
  await expect(result).rejects.toThrow('ended unexpectedly');
});
