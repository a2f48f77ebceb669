import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { forking } from '../../../main/background/fork';
import { Supervisor } from '../../../main/background/supervisor';
import { UserError } from '../../../shared/model/errors';

function supervise() {
  const log = { info: vi.fn(), error: vi.fn() };
  const supervisor = new Supervisor(forking(join(import.meta.dirname, 'example-entry.ts'), ['--import', 'tsx']), log);
  onTestFinished(() => supervisor.killAll());
  return { supervisor, log };
}

test('tasks in one process share its state, and a failure leaves it running', async () => {
  const started = supervise().supervisor.start();
  const value = new Map([['sizes', new Int32Array([1, 2])]]);
  await started.run('keep', value);
  await expect(started.run('refuse', null)).rejects.toStrictEqual(new UserError('Row 3 has no student.'));
  const fault = await started.run('fail', null).catch((error) => error);
  expect(fault).not.toBeInstanceOf(UserError);
  expect(fault.stack).toContain('example-entry.ts');
  expect(await started.run('give', null)).toEqual(value);
});

test('an aborted task gives what it has, even if it was aborted before it began', async () => {
  const started = supervise().supervisor.start();
  const controller = new AbortController();
  const { signal } = controller;
  expect(await started.run('search', null, { signal, onProgress: () => controller.abort() })).toBe('the best so far');
  expect(await started.run('search', null, { signal })).toBe('the best so far');
});

test('a crash is told plainly and logged, and the next task gets a new process', async () => {
  const { supervisor, log } = supervise();
  await expect(supervisor.run('die', null)).rejects.toThrow('ended unexpectedly');
  expect(log.error).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/died .* running die/));
  expect(await supervisor.run('give', null)).toBeUndefined();
});

test('a kill ends a task that never yields, and is not taken for a crash', async () => {
  const { supervisor, log } = supervise();
  const started = supervisor.start();
  let pid = 0;
  const onProgress = (given) => {
    pid = given;
    started.kill();
  };
  await expect(started.run('spin', null, { onProgress })).rejects.toThrow('was stopped');
  await expect
    .poll(() => Promise.try(process.kill, pid, 0).catch((error) => error.code), { timeout: 20_000 })
    .toBe('ESRCH');
  expect(started.alive).toBe(false);
  await expect(started.run('give', null)).rejects.toThrow('was stopped');
  expect(log.error).not.toHaveBeenCalled();
});
