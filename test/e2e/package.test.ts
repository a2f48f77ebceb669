import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { extractAll } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { SENTINEL } from '@electron/fuses/dist/constants';
import { build } from 'electron-builder';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders';
import { ROOT } from '../support/reference';
import { onlyTimetable, solveSample } from './support/solving';
import { openDesktop } from './support/stand-in';

/** Stands where Electron's binary would, with every fuse unset, so that nothing is downloaded. */
function placeholderRuntime(): string {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'resources'));
  writeFileSync(join(folder, 'electron'), `${SENTINEL}\x01\x09${'?'.repeat(9)}`);
  return folder;
}

function filesIn(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map((entry) => relative(folder, join(entry.parentPath, entry.name)));
}

// electron-builder checks the whole configuration, for all three systems, before it builds for one.
test.runIf(process.platform === 'linux')(
  'the package has its fuses, holds only what it needs, and solves',
  async () => {
    const output = temporaryFolder();
    const config = { electronDist: placeholderRuntime(), directories: { output } };
    await build({ projectDir: ROOT, linux: [], dir: true, publish: 'never', config });
    const unpacked = join(
      output,
      readdirSync(output).find((name) => name.endsWith('-unpacked')),
    );

    const wire = await getCurrentFuseWire(join(unpacked, 'sittings'));
    const fuses = (state) =>
      Object.keys(wire)
        .filter((fuse) => wire[fuse] === state.charCodeAt(0))
        .map((fuse) => FuseV1Options[fuse]);
    expect(fuses('1')).toEqual(['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar']);
    expect(fuses('0')).toEqual([
      'RunAsNode',
      'EnableCookieEncryption',
      'EnableNodeOptionsEnvironmentVariable',
      'EnableNodeCliInspectArguments',
      'GrantFileProtocolExtraPrivileges',
    ]);

    // The folder takes the archive's place and name, as it appears to Electron's main process.
    const appPath = join(unpacked, 'resources/app.asar');
    extractAll(appPath, join(output, 'extracted'));
    renameSync(appPath, join(output, 'app.asar'));
    renameSync(join(output, 'extracted'), appPath);
    const needed = new RegExp(
      '^(out/(background|desktop|preload|renderer)/[^/]+|resources/icon.png|LICENSE|package.json' +
        `|node_modules/better-sqlite3/(lib/.*|LICENSE|package.json|prebuilds/linux-${process.arch}.node))$`,
    );
    expect(filesIn(appPath).filter((file) => !needed.test(file))).toEqual([]);
    expect(JSON.parse(readFileSync(join(appPath, 'package.json'), 'utf8'))).not.toHaveProperty('devDependencies');

    const { call } = await openDesktop({ appPath });
    const { datasetId, exams, result } = await solveSample(call, 2);
    expect((await result).origin.report.threads).toBe(2);
    expect((await onlyTimetable(call, datasetId)).timetable.placements).toHaveLength(exams);
  },
);
