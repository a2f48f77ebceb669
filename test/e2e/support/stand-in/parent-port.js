// Makes a forked child look like a utility process: it has `parentPort`, and Node's own channel is out of reach.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  const send = process.send.bind(process);
  process.send = undefined;
  process.on('disconnect', () => process.exit());
  // A test's way to cause a fault inside it.
  process.on('message', (data) => data === 'reject' && Promise.reject(new Error('A fault that the test asked for')));
  process.parentPort = {
    on: (event, listener) => process.on(event, (data) => data !== 'reject' && listener({ data, ports: [] })),
    postMessage: (message) => void send(structuredClone(message)),
  };
}
