import * as fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { fileOf } from '../../../main/exporting/outputs';
import { setupFileOf } from '../../../main/exporting/setup';
import type { Output } from '../../../shared/contract/printing';
import { type Audience, audienceOf, maySee } from '../../../shared/model/audience';
import { type Dataset, datasetSchema } from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';
import { hasArrangements } from '../../../shared/model/has-arrangements';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { type Booking, type Timetable, timetableSchema } from '../../../shared/model/timetable';
import { timetableFor } from '../../../shared/reports/audience';
import { CATALOGUE, DOCUMENT_IDS } from '../../../shared/reports/catalogue';
import type { ReportSource } from '../../../shared/reports/context';
import { pagesHtml } from '../../../shared/reports/html/pages';
import { dutyTable, seatTable } from '../../../shared/reports/lists';
import { factsFor, type Readers } from '../../../shared/reports/readers';
import { withRota } from '../../../shared/rota/make-rota';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { anyBookings, tinyDatasets } from '../../support/arbitraries';
import { cases } from '../../support/cases';
import { contextOf } from '../../support/reports';
import { seated } from '../../support/timetables';

interface Mark {
  field: string;
  audience: Audience;
  /** The id of the student whom it is about. */
  student?: string;
}

/** They name other things, which must still be found. */
const REFERENCES = /\.(id|code|sitsWith|students|exam|period|room|student|staff|label)$|staff\.exams|sittings$/;

/** Gives every field that takes text a mark of its own, such as `zq12qz`, whose number is its place in `marks`. */
function planted(schema: z.ZodType, value: unknown, about: Mark, marks: Mark[]): unknown {
  const inner = schema instanceof z.ZodOptional ? (schema.unwrap() as z.ZodType) : schema;
  const mark = () => `zq${marks.push(about) - 1}qz`;
  if (!REFERENCES.test(about.field) && schema.safeParse('zq').success) return mark();
  if (!REFERENCES.test(about.field) && schema.safeParse(['zq']).success) return [...((value ?? []) as []), mark()];
  if (value == null) return value;
  if (inner instanceof z.ZodArray)
    return (value as []).map((each) => planted(inner.element as z.ZodType, each, about, marks));
  const each = (schemaOf: (key: string) => z.ZodType, keys: string[], aboutOf: (key: string) => Mark) =>
    Object.fromEntries(keys.map((key) => [key, planted(schemaOf(key), value[key], aboutOf(key), marks)]));
  if (inner instanceof z.ZodRecord)
    return each(
      () => inner.valueType as z.ZodType,
      Object.keys(value),
      () => about,
    );
  if (!(inner instanceof z.ZodObject) || about.field.endsWith('.layout')) return value;
  return each(
    (key) => inner.shape[key],
    Object.keys(inner.shape),
    (key) => {
      const own = audienceOf(inner.shape[key]) ?? 'public';
      const student = about.field === '.students' ? value['id'] : (value['student'] ?? about.student);
      return { field: `${about.field}.${key}`, audience: maySee(own, about.audience) ? own : about.audience, student };
    },
  );
}

function markedSource([given, bookings]: [Dataset, Booking[]]): { source: ReportSource; marks: Mark[] } {
  const marks: Mark[] = [];
  const whole: Mark = { field: '', audience: 'public' };
  const [{ id }] = given.students;
  const imported = [{ of: 'students', key: id, values: { said: '' } }];
  const questions = [{ of: 'students', key: id, topic: '', text: '' }];
  const data = indexDataset(given);
  const exam = data.exams[data.examsOfStudent[0][0]];
  const alternativeTimes = exam
    ? [{ student: id, exam: exam.code, period: data.periods[0].id, room: null, seat: null, note: '', fixed: true }]
    : [];
  const stored = withRota(resolveTimetable(data, { ...seated(data, bookings), alternativeTimes }), 'anew').stored;
  const marked = planted(datasetSchema, { ...given, imported, questions }, whole, marks) as Dataset;
  // Some students still ask nothing of a room, so that door lists have someone on them.
  const students = marked.students.map(({ needs, unavailable, ...student }, at) =>
    hasArrangements(given.students[at]) ? { ...student, needs, unavailable } : student,
  );
  const dataset = { ...marked, students };
  const timetable = planted(timetableSchema, stored, whole, marks) as Timetable;
  const earlier = contextOf(dataset, { version: 1 });
  return { source: contextOf(dataset, { timetable, earlier, choices: { students: [] } }), marks };
}

/** The text of a file, or of each file in a zip of them. */
async function textsOf(name: string, bytes: Uint8Array): Promise<string[]> {
  if (name.endsWith('.eml')) return [JSON.stringify(await PostalMime.parse(bytes))];
  if (!/\.(zip|xlsx)$/.test(name)) return [strFromU8(bytes).replaceAll('\r\n ', '')];
  const files = Object.entries(unzipSync(bytes)).filter(([path]) => !path.endsWith('No address.csv'));
  const texts = (await Promise.all(files.map(([path, inner]) => textsOf(path, inner)))).flat();
  return name.endsWith('.zip') ? texts : [texts.join()];
}

/** Who reads each export. That of a document has its document's readers. */
const EXPORTS: Record<Exclude<Output, { document: unknown }>['kind'], Readers> = {
  webPage: 'public',
  calendar: 'public',
  studentCalendars: 'student',
  messages: 'student',
  mailMerge: 'student',
  staffCalendars: 'invigilators',
  workbook: 'office',
  examCsv: 'office',
  seatCsv: 'office',
  dutyCsv: 'office',
  everything: 'office',
};
const IN_PACKS: Record<string, Readers> = { 'Door list': 'noticeBoard', 'Desk labels': 'examRoom' };

type Made = { what: string; readers: Readers; text: string; isPersonal?: boolean };

async function everythingMade(source: ReportSource): Promise<Made[]> {
  const made: Made[] = [];
  async function save(output: Output, readers: Readers): Promise<void> {
    try {
      const { name, bytes } = await fileOf(source, output, { toPdf: null, onProgress() {} });
      const isPersonal = readers === 'student' && name.endsWith('.zip');
      for (const text of await textsOf(name, bytes)) made.push({ what: output.kind, readers, text, isPersonal });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
  for (const id of DOCUMENT_IDS) {
    const [{ readers }, document] = [CATALOGUE[id].make, CATALOGUE[id].make(source)];
    for (const part of document.parts.map((each) => each())) {
      const text = pagesHtml(source, document, [part], 'printing');
      made.push({ what: id, readers: IN_PACKS[part.title] ?? readers, text, isPersonal: readers === 'student' });
    }
    for (const kind of ['documentCsv', 'documentWorkbook'] as const) await save({ kind, document: id }, readers);
  }
  for (const [kind, readers] of Object.entries(EXPORTS))
    for (const changedOnly of readers === 'student' ? [false, true] : [false])
      await save({ kind, changedOnly, withRooms: true } as Output, readers);
  if (source.has.dates)
    made.push({ what: 'setup', readers: 'office', text: setupFileOf(source.data.dataset, 'x').text });
  return made;
}

const timetables = tinyDatasets().chain((dataset) =>
  fc.tuple(fc.constant(dataset), anyBookings(indexDataset(dataset))),
);

test('marked text in every field is found only where its audience allows', async () => {
  const found = new Set<string>();
  await fc.assert(
    fc.asyncProperty(timetables, async (given) => {
      const { source, marks } = markedSource(given);
      for (const { what, readers, text, isPersonal } of await everythingMade(source)) {
        const here = Array.from(text.matchAll(/zq(\d+)qz/gi), ([, number]) => marks[Number(number)]);
        for (const { field } of here) found.add(`${field} ${readers}`);
        expect(
          here.filter(({ audience }) => !maySee(factsFor(readers), audience)),
          what,
        ).toEqual([]);
        const students = new Set([...(text.match(/\bS\d\b/g) ?? []), ...here.flatMap(({ student }) => student ?? [])]);
        if (readers === 'public' || what === 'summary' || isPersonal)
          expect(students.size, what).toBeLessThanOrEqual(isPersonal ? 1 : 0);
        expect(text, what).not.toContain('\0');
      }
    }),
    { seed: 26, numRuns: cases(40), endOnFailure: true },
  );
  const readersOf = (field: string) =>
    [...found].flatMap((each) => (each.startsWith(`${field} `) ? each.split(' ')[1] : [])).sort();
  const beyondRecord = (field: string) => readersOf(field).filter((readers) => readers !== 'record');
  expect(beyondRecord('.courses.title')).toContain('public');
  expect(beyondRecord('.students.name')).toEqual(['invigilators', 'office', 'student']);
  expect(beyondRecord('.students.needs')).toEqual(['invigilators', 'office', 'student']);
  expect(beyondRecord('.students.note')).toEqual(['invigilators', 'office']);
  expect(beyondRecord('.alternativeTimes.note')).toEqual(['invigilators', 'office']);
  expect(beyondRecord('.staff.name')).toEqual(['invigilators', 'office']);
  expect(beyondRecord('.students.comment')).toEqual([]);
  expect(beyondRecord('.questions.text')).toEqual([]);
});

test('what students and invigilators may not see changes no time, seat or duty that they are told', async () => {
  await fc.assert(
    fc.property(timetables, (given) => {
      const { timetable } = markedSource(given).source;
      const places = (of: typeof timetable) => seatTable(of).rows.map((row) => row.slice(0, 8));
      expect(places(timetableFor('student', timetable))).toEqual(places(timetable));
      expect(seatTable(timetableFor('invigilators', timetable)).rows).toEqual(seatTable(timetable).rows);
      expect(dutyTable(timetableFor('invigilators', timetable)).rows).toEqual(dutyTable(timetable).rows);
    }),
    { seed: 26, numRuns: cases(200) },
  );
});
