import type { NamedFile } from '../../shared/contract/call';
import type { Output } from '../../shared/contract/printing';
import { UserError } from '../../shared/model/errors';
import { CATALOGUE, type DocumentId } from '../../shared/reports/catalogue';
import { withoutFilters } from '../../shared/reports/choices';
import type { ReportSource } from '../../shared/reports/context';
import type { PrintDocument } from '../../shared/reports/document';
import { markOf } from '../../shared/reports/input';
import { sheetsOf } from '../../shared/reports/sheets';
import { Archive } from './archive';
import { calendarOf, type PendingCalendar, staffCalendars, studentCalendars } from './calendar';
import { csvOf } from './csv';
import { dutyCsv, examCsv, seatCsv } from './lists';
import { addCalendars, everythingOf, type Tools } from './everything';
import { safeFileName } from './file-name';
import { mergeWorkbook, messagesOf } from './mail';
import { pdfOf } from './pdf';
import { documentWorkbook, timetableWorkbook } from './spreadsheets';
import { webPageOf } from './web-page';

export function documentOf(context: ReportSource, id: DocumentId): PrintDocument {
  const { name, make } = CATALOGUE[id];
  const document = make(context);
  if (document.parts.length === 0)
    throw new UserError(`“${name}” has nothing in it for this timetable and these filters.`);
  return document;
}

/** Makes the file that the officer asked for. Files that import again, and "everything", ignore the filters. */
export async function fileOf(context: ReportSource, output: Output, tools: Tools): Promise<NamedFile> {
  const { department, room } = context.choices;
  const whole = { ...context, choices: withoutFilters(context.choices) };
  const reporter = (doing: string) => (fraction: number) => tools.onProgress({ doing, fraction });

  function named(what: (string | undefined)[], extension: string, content: string | Uint8Array): NamedFile {
    const stem = [context.title, ...what].flatMap((piece) => (piece ? [safeFileName(piece)] : []));
    const name = `${[...stem.join(' - ')].slice(0, 72).join('')} (${markOf(context)}).${extension}`;
    return { name, bytes: typeof content === 'string' ? Buffer.from(content) : content };
  }

  async function zipOf(calendars: PendingCalendar[]): Promise<Uint8Array> {
    if (calendars.length === 0)
      throw new UserError('Nobody has a calendar to be sent, with these choices and filters.');
    const archive = new Archive();
    await addCalendars(archive, [], calendars, reporter('Calendars'));
    return archive.finish();
  }

  if ('document' in output) {
    const document = documentOf(context, output.document);
    const { name, unfiltered } = CATALOGUE[output.document];
    const what = unfiltered ? [name] : [name, department, room];
    if (output.kind === 'documentCsv') return named(what, 'csv', csvOf(...sheetsOf(document)));
    if (output.kind === 'documentWorkbook')
      return named(what, 'xlsx', documentWorkbook(unfiltered ? whole : context, document));
    if (!tools.toPdf) throw new UserError('In a browser, choose Print and then “Save as PDF” in the print dialog.');
    return named(what, 'pdf', await pdfOf(context, document, tools.toPdf, reporter(name)));
  }
  switch (output.kind) {
    case 'workbook':
      return named(['Timetable'], 'xlsx', timetableWorkbook(whole));
    case 'examCsv':
      return named(['Timetable'], 'csv', examCsv(context));
    case 'seatCsv':
      return named(['Seats'], 'csv', seatCsv(context));
    case 'dutyCsv':
      return named(['Duties'], 'csv', dutyCsv(context));
    case 'calendar':
      return named([department, room], 'ics', calendarOf(context));
    case 'webPage':
      return named([department, room], 'html', webPageOf(context));
    case 'mailMerge':
      return named(['Mail merge', department, room], 'xlsx', mergeWorkbook(context, output));
    case 'messages':
      return named(['Messages', department, room], 'zip', await messagesOf(context, output, reporter('Messages')));
    case 'everything':
      return named([], 'zip', await everythingOf(whole, tools));
    case 'studentCalendars':
      return named(
        [`${output.changedOnly ? 'Changed student' : 'Student'} calendars`, department, room],
        'zip',
        await zipOf(studentCalendars(context, output.changedOnly)),
      );
    case 'staffCalendars':
      return named(
        [`${output.changedOnly ? 'Changed staff' : 'Staff'} calendars`, room],
        'zip',
        await zipOf(staffCalendars(context, output.changedOnly)),
      );
  }
}
