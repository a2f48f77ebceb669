import assert from 'node:assert';
import { type ChildProcess, fork } from 'node:child_process';
import { existsSync } from 'node:fs';
import { checkDeclared, strict } from './strict';

const SHIM = new URL('./parent-port.js', import.meta.url).href;

/** A real process behind Electron's interface. Like Electron's, it cannot be killed until it has spawned, and a rejection only warns. */
export function forkUtility(path: string, words: string[], options: object, alive: Set<ChildProcess>) {
  checkDeclared('ForkOptions', options);
  assert(existsSync(path) && !/app\.asar[\\/]/.test(path), `${path} is not a file outside the archive`);
  const child = fork(path, words, {
    execArgv: ['--import', SHIM, '--unhandled-rejections=warn'],
    serialization: 'advanced',
  });
  let spawned = false;
  const utility = strict('UtilityProcess', {
    postMessage: (message: unknown) => void child.send(structuredClone(message), () => {}),
    kill: () => spawned && child.kill(),
  });
  alive.add(child);
  child.on('spawn', () => {
    spawned = true;
    utility.emit('spawn');
  });
  child.on('message', (message) => utility.emit('message', message));
  child.on('close', (code) => {
    alive.delete(child);
    utility.emit('exit', code ?? 1);
  });
  return utility;
}
