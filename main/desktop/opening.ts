import { readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, dialog } from 'electron';
import type { NamedFile } from '../../shared/contract/call';
import { failureOf } from '../../shared/contract/messages';
import { LIMITS } from '../../shared/model/limits';

/** Some of Linux's file managers give a file's URL in place of its path. */
function handOverFiles(words: string[], folder: string): string[] {
  return words
    .filter((word) => /^[^-].*\.sittings$/i.test(word))
    .map((word) => (word.startsWith('file:///') ? fileURLToPath(word) : resolve(folder, word)));
}

async function read(path: string): Promise<NamedFile> {
  if ((await stat(path)).size > LIMITS.fileBytes) {
    throw new Error(`It is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB for one file.`);
  }
  return { name: basename(path), bytes: await readFile(path) };
}

/**
 * Gathers the hand-over files that the system asks Sittings to open: at launch, by a second launch, or from the
 * Finder. Call it before `ready`; the files wait until the function that it gives is called.
 */
export function gatherOpenedFiles(): (onFile: (file: NamedFile) => void) => void {
  const { promise: listener, resolve: listen } = Promise.withResolvers<(file: NamedFile) => void>();

  function open(path: string): void {
    void listener.then((onFile) =>
      read(path).then(onFile, (error) =>
        dialog.showErrorBox(`${basename(path)} could not be opened`, failureOf(error).message),
      ),
    );
  }

  handOverFiles(process.argv, process.cwd()).forEach(open);
  app.on('second-instance', (_event, words, folder) => handOverFiles(words, folder).forEach(open));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open(path);
  });
  return listen;
}
