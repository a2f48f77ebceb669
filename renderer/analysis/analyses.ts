// The heavy reading of timetables, which runs in a worker. Datasets and timetables come as keys to `copies.ts`, or
// as the packed reply of `timetables.open`, which the page then need not even parse.

import { valueOfReply } from '../../shared/contract/messages';
import { unpack } from '../../shared/contract/packing';
import { arrangeAllSeats } from '../../shared/editing/seats';
import { matching } from '../../shared/format/search';
import type { StoredTimetable, TimetableSummary } from '../../shared/model/library';
import type { Timetable } from '../../shared/model/timetable';
import { madeFor } from '../../shared/reports/audience';
import { piecesOf } from '../../shared/reports/batches';
import { CATALOGUE, type DocumentId } from '../../shared/reports/catalogue';
import type { Choices } from '../../shared/reports/choices';
import { narrowing, type ReportSource, reportSourceOf } from '../../shared/reports/context';
import type { DocumentPart, PrintDocument } from '../../shared/reports/document';
import { footerOf, pagesHtml, type PageSize, pageSizeOf } from '../../shared/reports/html/pages';
import type { Letterhead } from '../../shared/reports/input';
import { addressesOf, type Mailing, type Recipient, recipientsOf } from '../../shared/reports/mail/recipients';
import { type StaffNotice, staffNoticesBetween } from '../../shared/rota/changes';
import { diagnose } from '../../shared/rules/diagnose';
import { evaluate } from '../../shared/rules/evaluate';
import { newlyBroken } from '../../shared/rules/newly-broken';
import type { Obstacle } from '../../shared/rules/proofs/obstacle';
import { type Scores, scoresOf } from '../../shared/rules/scores';
import { allAttendances } from '../../shared/timetable/attendances';
import {
  changesBetween,
  type ExamChange,
  type Notice,
  noticesBetween,
  studentsToTell,
} from '../../shared/timetable/changes';
import { type ResolvedTimetable, resolveTimetable } from '../../shared/timetable/resolve';
import { copyAt, type Key } from './copies';
import { indexed, type Keys, resolved } from './resolved';

export { writeDatesAs } from '../../shared/format/words';
export { alternativeTimesFor } from './alternative-times';
export { forget, keep } from './copies';
export { previewSome, suggestions } from './moves';
export { rota, staffNotices, staffToTell } from './rota';

const MOST_NOTICES_SHOWN = 5000;

export function obstacles(dataset: Key): Obstacle[] {
  const data = indexed(copyAt(dataset));
  return data.periods.length > 0 ? diagnose(data) : [];
}

export function scores(keys: Keys): Scores {
  return scoresOf(resolved(keys));
}

/** How a published version stands with today's data. */
export interface Today {
  scores: Scores;
  /** The students whose exams, times, rooms or seats are no longer as it says. */
  students: number;
  /** Likewise, the staff whose duties are. */
  staff: number;
}

function todayOf(published: ResolvedTimetable, now: ResolvedTimetable): Today {
  const notices = noticesBetween(allAttendances(published), allAttendances(now));
  const staff = staffNoticesBetween(published, now).length;
  return { scores: scoresOf(now), students: studentsToTell(notices), staff };
}

export function today(published: Keys, dataset: Key): Today {
  return todayOf(resolved(published), resolved([dataset, published[1]]));
}

/** A sentence for each must that an edit breaks. */
export function objections(dataset: Key, before: Key, after: Key): string[] {
  const [was, now] = [before, after].map((timetable) => evaluate(resolved([dataset, timetable])));
  return newlyBroken(was, now).map(({ title, breaches }) => `${title}: ${breaches[0].sentence()}`);
}

export function seatedAfresh(keys: Keys): Timetable {
  return arrangeAllSeats(resolved(keys)).stored;
}

/** A stored timetable, scored again by the plain rules. */
export interface Result {
  stored: TimetableSummary;
  /** A published version's are by its own data. */
  scores: Scores;
  /** Null but for a published version whose data has changed since. */
  today: Today | null;
}

function opened(reply: Uint8Array, dataset: Key): { stored: TimetableSummary; timetable: ResolvedTimetable } {
  const { timetable, frozen, ...stored } = valueOfReply<StoredTimetable>(unpack(reply));
  return { stored, timetable: resolveTimetable(indexed(frozen ?? copyAt(dataset)), timetable) };
}

function resultOf({ stored, timetable }: ReturnType<typeof opened>, dataset: Key): Result {
  const hasChanged = stored.stale && stored.version !== null;
  const now = hasChanged && resolveTimetable(indexed(copyAt(dataset)), timetable.stored);
  return { stored, scores: scoresOf(timetable), today: now ? todayOf(timetable, now) : null };
}

export function result(reply: Uint8Array, dataset: Key): Result {
  return resultOf(opened(reply, dataset), dataset);
}

export interface TimetableComparison {
  results: Result[];
  exams: ExamChange[];
  students: number;
  staff: StaffNotice[];
}

/** Of the last comparison. There can be one for every enrolment, which is too many to send. */
let notices: Notice[] = [];

export function compare(replies: Uint8Array[], dataset: Key): TimetableComparison {
  const sides = replies.map((reply) => opened(reply, dataset));
  const changes = changesBetween(sides[0].timetable, sides[1].timetable);
  notices = changes.notices;
  const results = sides.map((side) => resultOf(side, dataset));
  const staff = staffNoticesBetween(sides[0].timetable, sides[1].timetable);
  return { results, exams: changes.exams, students: studentsToTell(notices), staff };
}

/** How many students and staff have other exams, duties, times, rooms or seats in the second timetable than in the first. */
export function toTell(replies: Uint8Array[], dataset: Key): { students: number; staff: number } {
  const [before, after] = replies.map((reply) => opened(reply, dataset).timetable);
  const students = studentsToTell(noticesBetween(allAttendances(before), allAttendances(after)));
  return { students, staff: staffNoticesBetween(before, after).length };
}

/** The first of the last comparison's notices that match, and how many do. */
export function findNotices(query: string): { first: readonly Notice[]; count: number } {
  const found = matching(notices, query, ({ student, code }) => `${student.id} ${student.name ?? ''} ${code}`);
  return { first: found.slice(0, MOST_NOTICES_SHOWN), count: found.length };
}

export interface ReportRequest {
  letterhead: Letterhead;
  timetable: Keys;
  earlier?: { version: number | null; timetable: Keys };
  choices: Choices;
}

function contextOf({ letterhead, timetable, earlier, choices }: ReportRequest): ReportSource {
  const before = earlier && { ...earlier, timetable: resolved(earlier.timetable) };
  return reportSourceOf(letterhead, resolved(timetable), { choices, earlier: before });
}

export interface Audience {
  students: number;
  unreachable: Pick<Recipient, 'student' | 'problem'>[];
  narrowing: string;
}

/** Whom a mailing would reach, at the addresses in today's `dataset`. */
export function audience(request: ReportRequest, dataset: Key, mailing: Mailing): Audience {
  const context = { ...contextOf(request), addresses: addressesOf(indexed(copyAt(dataset)).students) };
  const recipients = madeFor('student', recipientsOf)(context, mailing);
  const unreachable = recipients.flatMap(({ student, problem }) => (problem ? { student, problem } : []));
  return { students: recipients.length, unreachable, narrowing: narrowing(context) };
}

export interface PreviewRequest extends ReportRequest {
  document: DocumentId;
}

/** One piece of one part of a document, laid out. */
export interface PreviewPiece {
  html: string;
  footer: string;
  size: PageSize;
  /** How many the document has, and how many this part has. */
  parts: number;
  pieces: number;
}

/** The document last asked for, which is kept while its pages are turned. */
let shown:
  | { request: string; context: ReportSource; document: PrintDocument; part?: number; pieces: DocumentPart[] }
  | undefined;

/** Null for a document with nothing in it. */
export function preview(request: PreviewRequest, part: number, piece: number): PreviewPiece | null {
  if (!shown || shown.request !== JSON.stringify(request)) {
    const context = contextOf(request);
    shown = {
      request: JSON.stringify(request),
      context,
      document: CATALOGUE[request.document].make(context),
      pieces: [],
    };
  }
  const { context, document } = shown;
  if (part >= document.parts.length) return null;
  if (shown.part !== part) [shown.part, shown.pieces] = [part, piecesOf(document.parts[part]())];
  return {
    html: pagesHtml(context, document, shown.pieces.slice(piece, piece + 1), 'preview'),
    footer: footerOf(context),
    size: pageSizeOf(context, document),
    parts: document.parts.length,
    pieces: shown.pieces.length,
  };
}
