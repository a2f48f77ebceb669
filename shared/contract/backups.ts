import { z } from 'zod';
import type { Added, BackupsState } from '../model/library';
import { fileSchema, nothing, takes } from './call';

export const SHORTEST_PASSWORD = 10;

const byName = z.object({ name: z.string() });

export const backupCalls = {
  'backups.state': takes(nothing).gives<BackupsState>(),
  'backups.create': takes(nothing).gives<BackupsState>(),
  /** Replaces everything kept, after backing up the present state. */
  'backups.restore': takes(byName).gives<BackupsState>(),
  'backups.delete': takes(byName).gives<BackupsState>(),
  /** Declines the backup offered in place of a damaged or missing database. */
  'backups.forgetDamage': takes(nothing).gives<BackupsState>(),
};

export const handOverCalls = {
  /** Saves the institution, or just one of its datasets, as a `.sittings` file. False when the officer cancels. */
  'handOver.save': takes(
    z.object({
      institutionId: z.int(),
      datasetId: z.int().optional(),
      password: z.string().trim().min(SHORTEST_PASSWORD).optional(),
    }),
  ).gives<boolean>(),
  /** Adds what a `.sittings` file holds, and overwrites nothing. Says so instead if it needs a password, or another one. */
  'handOver.open': takes(z.object({ file: fileSchema, password: z.string().optional() })).gives<
    Added | { passwordRefusal: string }
  >(),
};
