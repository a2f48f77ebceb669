import { copyFileSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { temporaryFolder } from './folders';

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => statSync(join(folder, name)).isFile());

/** The zipped chunks of a database, read from a copy of it and its log. None for any other file. */
function zippedIn(file: string): Buffer[] {
  if (!file.endsWith('.db')) return [];
  const copy = join(temporaryFolder(), 'copy.db');
  for (const suffix of ['', '-wal']) if (existsSync(file + suffix)) copyFileSync(file + suffix, copy + suffix);
  const sqlite = new Sqlite(copy);
  try {
    return sqlite.prepare<[], Buffer>('SELECT zipped FROM chunks WHERE zipped NOT NULL').pluck().all();
  } catch (error) {
    if (/no such (column|table)|not a database/.test((error as Error).message)) return [];
    throw error;
  } finally {
    sqlite.close();
  }
}

/**
 * Gives a search for the files of a data folder that hold any of the words: as text, in a zipped chunk, or as the
 * remains, in a free page or a log, of a zipped chunk that an earlier search found them in.
 */
export function searchFor(folder: string, words: readonly string[]): () => string[] {
  const needles = words.map((word) => Buffer.from(word));
  const has = (bytes: Buffer) => needles.some((needle) => bytes.includes(needle));
  return () => {
    for (const zipped of filesIn(folder).flatMap((name) => zippedIn(join(folder, name)))) {
      // Two pieces side by side, since the end of a page may cut one. The end of a chunk is least like any other's.
      if (has(inflateRawSync(zipped))) needles.push(zipped.subarray(-32), zipped.subarray(-64, -32));
    }
    return filesIn(folder).filter((name) => has(readFileSync(join(folder, name))));
  };
}
