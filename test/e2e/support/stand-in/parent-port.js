// Makes a forked child look like a utility process: it has `parentPort`, and Node's own channel is out of reach.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  const send = process.send.bind(process);
  process.send = undefined;
  process.on('disconnect', () => process.exit());
  process.parentPort = {
    on: (event, listener) => process.on(event, (data) => listener({ data, ports: [] })),
    postMessage: (message) => void send(structuredClone(message)),
  };
}
