import type { Printable } from '../../shared/contract/messages';
import { emptyDataset } from '../../shared/model/dataset';
import { indexDataset } from '../../shared/model/indexed-dataset';
import type { Sliced } from '../../shared/model/sliced';
import { reportSourceOf } from '../../shared/reports/context';
import type { DocumentPart, DocumentTable } from '../../shared/reports/document';
import { seatsTable, studentRecord } from '../../shared/reports/documents/student-record';
import { pagesHtml } from '../../shared/reports/html/pages';
import { blankLetterhead, type Letterhead } from '../../shared/reports/input';
import { resolveTimetable } from '../../shared/timetable/resolve';
import type { Store } from '../store';
import type { FoundHolding } from '../store/erasing/search';

function* partOf({ datasets, timetables }: Store, letterhead: Letterhead, holding: FoundHolding): Sliced<DocumentPart> {
  const { id, isDeleted } = holding.dataset;
  if (isDeleted) return studentRecord(holding, undefined, []);
  const today = indexDataset((yield* datasets.opening(id)).dataset);
  const seats: DocumentTable[] = [];
  for (const summary of timetables.list(id)) {
    const { frozen, timetable, version } = yield* timetables.opening(summary.id);
    const resolved = resolveTimetable(frozen ? indexDataset(frozen) : today, timetable);
    const table = seatsTable(reportSourceOf({ ...letterhead, version }, resolved), holding.ids[0]);
    if (table) seats.push(table);
  }
  return studentRecord(holding, today, seats);
}

/** All that the holdings have of one student, with a new page for each dataset. */
export function* printableRecord(store: Store, holdings: readonly FoundHolding[]): Sliced<Printable> {
  const nothing = indexDataset(emptyDataset());
  const blank = blankLetterhead(nothing);
  const { institutionId } = holdings[0].dataset;
  const institution = store.institutions.list().find(({ id }) => id === institutionId) ?? blank.institution;
  const letterhead = { ...blank, institution, title: 'All that is held about one student', mark: 'Confidential' };
  const parts: DocumentPart[] = [];
  for (const holding of holdings) parts.push(yield* partOf(store, letterhead, holding));
  const page = { ...reportSourceOf(letterhead, resolveTimetable(nothing)), warning: () => '' };
  const html = pagesHtml(page, { title: 'Student record', parts: [] }, parts, 'printing');
  return { html, paper: institution.paper, landscape: false };
}
