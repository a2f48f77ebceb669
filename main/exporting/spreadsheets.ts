import { CATALOGUE, type DocumentId } from '../../shared/reports/catalogue';
import { type Document, dotted } from '../../shared/reports/document';
import { examList, seatList } from '../../shared/reports/lists';
import { sheetsOf } from '../../shared/reports/sheets';
import { narrowing, type Source } from '../../shared/reports/source';
import { workbookOf, type WorkbookTable } from './workbook';

const IN_WORKBOOK: DocumentId[] = ['byDate', 'byCourse', 'grid', 'rooms', 'covers', 'arrangements', 'changes'];

function headed(source: Source, document: Document): WorkbookTable[] {
  return sheetsOf(document).map((table) => ({ ...table, heading: dotted(document.title, narrowing(source)) }));
}

export function documentWorkbook(source: Source, document: Document): Promise<Uint8Array> {
  return workbookOf(source, headed(source, document));
}

/** The two lists that import again, then the documents that are of most use in a spreadsheet. */
export function timetableWorkbook(source: Source): Promise<Uint8Array> {
  const documents = IN_WORKBOOK.flatMap((id) => headed(source, CATALOGUE[id].make(source)));
  return workbookOf(source, [
    examList(source.roster),
    seatList(source.roster),
    ...documents.filter(({ rows }) => rows.length > 0),
  ]);
}
