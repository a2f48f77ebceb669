import { z } from 'zod';
import type { Dataset } from './dataset';
import type { Settings, SolveReport } from './solving';
import { splicesSchemaOf } from './splice-schema';
import { placementSchema, type Timetable, timetableSchema } from './timetable';

// What the store keeps: institutions, their datasets, and each dataset's timetables.

export const nameSchema = z.string().trim().min(1).max(200);

/** The name itself if it is free, or else the first free one of "name (2)", "name (3)" and so on. */
export function freeName(name: string, others: readonly { name: string }[]): string {
  const taken = new Set(others.map((other) => other.name));
  let free = name;
  for (let copy = 2; taken.has(free); copy++) free = `${name.slice(0, 190)} (${copy})`;
  return free;
}

export const institutionSchema = z.object({
  id: z.int(),
  name: nameSchema,
  /** A BCP 47 tag, for dates and times in documents. */
  locale: z.string(),
  /** An IANA name, for calendar files. */
  timeZone: z.string(),
  paper: z.enum(['A4', 'Letter']),
  /** An image as a data URL. */
  logo: z.string().startsWith('data:image/').nullable(),
  /** Its datasets that lack the running costs are no longer offered them. */
  declinesRunningCosts: z.boolean().optional(),
  combinations: z.array(z.object({ name: nameSchema, combination: z.string() })),
  /** Import mappings that the officer confirmed, by the shape of file that they fit. */
  mappings: z.array(z.object({ shape: z.string(), mapping: z.json() })),
});
export type Institution = z.infer<typeof institutionSchema>;

/** Some of an institution's fields, as a caller gives them. */
export const givenInstitutionSchema = institutionSchema.omit({ id: true }).partial();
export type GivenInstitution = z.infer<typeof givenInstitutionSchema>;

export interface DatasetSummary {
  id: number;
  /** The same on every machine that the dataset is handed to. Calendar events take their ids from it. */
  uid: string;
  institutionId: number;
  name: string;
  students: number;
  exams: number;
  timetables: number;
  /** An ISO instant. */
  updatedAt: string;
}

export type HistoryDirection = 'undo' | 'redo';

/** One thing done to a dataset or to one of its drafts. */
export interface HistoryStep {
  id: number;
  /** In the officer's words. */
  label: string;
  /** The draft that it made, changed or deleted; null when it changed the data. */
  timetableId: number | null;
}

/** How a timetable differs from another. */
const timetableChangeSchema = z.object({
  placements: splicesSchemaOf(placementSchema),
  /** Each replaces the field whole. */
  fields: timetableSchema.omit({ placements: true }).partial(),
});
export type TimetableChange = z.infer<typeof timetableChangeSchema>;

/** How a draft became its present revision, from the one before. */
export interface DraftChange extends TimetableChange {
  fromRevision: number;
  revision: number;
}

/** A step just undone or redone. One that changed a little of a draft says how, which spares opening it again. */
export interface ReversedStep extends HistoryStep {
  change?: DraftChange;
}

/** What Undo and Redo would act on next; null when there is nothing. */
export type HistoryState = Record<HistoryDirection, HistoryStep | null>;

/** Where the changes to a dataset's data stand. */
export interface DatasetState {
  /** Changes whenever the data does. */
  revision: number;
}

export interface StoredDataset extends DatasetSummary, DatasetState {
  dataset: Dataset;
}

export interface TimetableSummary {
  id: number;
  datasetId: number;
  name: string;
  /** Its number once published, after which it never changes; null for a draft. */
  version: number | null;
  /** Changes whenever its contents do. */
  revision: number;
  /** Whether the dataset has changed since this was last saved. */
  stale: boolean;
  /** How it was generated; null for one that was imported. */
  origin: { settings: Settings; report: SolveReport } | null;
  createdAt: string;
  updatedAt: string;
}

export function timetableName({ name, version }: TimetableSummary): string {
  return `${version === null ? 'Draft' : `Version ${version}`}: ${name}`;
}

/** The one last made, edited or published, from a list that has the newest first. */
export function lastWorkedOn(timetables: readonly TimetableSummary[]): TimetableSummary | undefined {
  return timetables.toSorted((a, b) => Date.parse(b.updatedAt) - Date.parse(a.updatedAt)).at(0);
}

/** The version that students know, from a list that has the newest first. */
export function lastPublished(timetables: readonly TimetableSummary[]): TimetableSummary | undefined {
  return timetables.find(({ version }) => version !== null);
}

export interface StoredTimetable extends TimetableSummary {
  timetable: Timetable;
  /** The data that a published version was made from; null for a draft, which uses today's. */
  frozen: Dataset | null;
}

export const timetableEditSchema = timetableChangeSchema.extend({
  /** Names its step of Undo. */
  label: z.string(),
  /** Of the draft and of the data that the edit was made on. It is refused if either has changed since. */
  revision: z.int(),
  datasetRevision: z.int(),
});
export type TimetableEdit = z.infer<typeof timetableEditSchema>;

/** What opening a hand-over file added. */
export interface Added {
  institutionId: number;
  datasetIds: number[];
}

export type BackupReason = 'automatic' | 'manual' | 'before-update' | 'before-restore';

/** A copy of everything kept, or a damaged database that was set aside. */
export interface Backup {
  name: string;
  /** ISO instants. Newer backups may push it out before it expires. */
  madeAt: string;
  expiresAt: string;
  reason: BackupReason | 'damaged';
  bytes: number;
}

export interface BackupsState {
  folder: string;
  /** Newest first. */
  backups: Backup[];
  damagedCopies: Backup[];
  /** Where a damaged database was set aside, until a backup is restored or the offer is declined. */
  damagedFile: string | null;
  /** Where the database should have been, if it was gone though there are backups. Cleared as `damagedFile` is. */
  missingFile: string | null;
  /** Why the last automatic backup failed, if it did. */
  failure: string | null;
  /** Why an erasure is unfinished, while one is. */
  erasureFailure: string | null;
}
