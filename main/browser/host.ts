import type { StartProcess } from '../background/protocol';
import { currentCaller } from '../services/caller';
import type { Host } from '../services/context';

/** The browser does the saving and the printing, so each is an event to the page that asked. */
export function browserHost(startProcess: StartProcess): Host {
  return {
    startProcess,
    print: async ({ html }) => currentCaller()({ kind: 'print', html }),
    toPdf: null,
    saveFile: async (file) => {
      currentCaller()({ kind: 'download', file });
      return file.name;
    },
  };
}
