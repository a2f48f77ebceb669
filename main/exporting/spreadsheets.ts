import { madeFor } from '../../shared/reports/audience';
import { CATALOGUE, type DocumentId } from '../../shared/reports/catalogue';
import { narrowing, type ReportSource } from '../../shared/reports/context';
import { dotted, type PrintDocument } from '../../shared/reports/document';
import { examTable, seatTable } from '../../shared/reports/lists';
import { sheetsOf } from '../../shared/reports/sheets';
import { workbookOf, type WorkbookTable } from './workbook';

const IN_WORKBOOK: DocumentId[] = [
  'byDate',
  'byCourse',
  'grid',
  'rooms',
  'covers',
  'dutyChart',
  'timesheet',
  'arrangements',
  'changes',
];

function headed(context: ReportSource, document: PrintDocument): WorkbookTable[] {
  return sheetsOf(document).map((table) => ({ ...table, heading: dotted(document.title, narrowing(context)) }));
}

export function documentWorkbook(context: ReportSource, document: PrintDocument): Uint8Array {
  return workbookOf(context, headed(context, document));
}

const listsOf = madeFor('office', ({ timetable }) => [examTable(timetable), seatTable(timetable)]);

/** For the office: the two lists that import again, then the documents that are of most use in a spreadsheet. */
export function timetableWorkbook(source: ReportSource): Uint8Array {
  const documents = IN_WORKBOOK.flatMap((id) => headed(source, CATALOGUE[id].make(source)));
  return workbookOf(source, [...listsOf(source), ...documents.filter(({ rows }) => rows.length > 0)]);
}
