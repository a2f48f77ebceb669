import { once } from 'node:events';
import { createRunner } from '../../../main/background/runner';
import { UserError } from '../../../shared/model/errors';

let kept: unknown;

const tasks = {
  keep: async () => (value) => void (kept = value),
  give: async () => () => kept,
  refuse: async () => () => Promise.reject(new UserError('Row 3 has no student.')),
  fail: async () => () => Promise.reject(new RangeError('Out of range')),
  die: async () => () => process.kill(process.pid, 'SIGKILL'),
  spin:
    async () =>
    (_input, { onProgress }) => {
      onProgress(process.pid);
      for (;;);
    },
  search:
    async () =>
    async (_input, { onProgress, signal }) => {
      onProgress('searching');
      if (!signal.aborted) await once(signal, 'abort');
      return 'the best so far';
    },
};

process.on('message', createRunner(tasks, process.send!.bind(process)));
