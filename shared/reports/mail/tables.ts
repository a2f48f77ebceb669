import type { ReportContext } from '../context';
import { type DocumentTable, type Field, tableOf } from '../document';
import * as field from '../fields';
import { type Letter, letterTo } from './letter';
import type { Mailing, Recipient } from './recipients';

export const NO_ADDRESS = 'No address';

type Row = Recipient & { letter: Letter };

function text(label: string, of: (row: Row) => string | null): Field<Row> {
  return { label, kind: 'text', of };
}

/**
 * A row for each student. Every cell is text, since Word rewrites the dates and times of a merge. Word stops at a row
 * without an address, so those are on a sheet of their own, from which letters can be merged.
 */
export function mergeTables(context: ReportContext, recipients: Recipient[], mailing: Mailing): DocumentTable[] {
  const rows = recipients.map((each) => ({ ...each, letter: letterTo(context, each, mailing) }));
  const lines = (label: string, key: 'changes' | 'exams' | 'notes'): Field<Row>[] =>
    Array.from({ length: rows.reduce((most, { letter }) => Math.max(most, letter[key].length), 0) }, (_, at) =>
      text(`${label} ${at + 1}`, ({ letter }) => letter[key].at(at) ?? null),
    );
  function sheetOf(sheet: string, address: Field<Row>, own: Row[] = []): DocumentTable[] {
    const fields = [
      text('Student', ({ student }) => student.id),
      text('Name', ({ student }) => student.name ?? null),
      address,
      text('Subject', ({ letter }) => letter.subject),
      ...lines('Change', 'changes'),
      ...lines('Exam', 'exams'),
      ...lines('Note', 'notes'),
    ];
    return own.length > 0 ? [tableOf(fields, own, { sheet })] : [];
  }
  const { reachable, unreachable } = Object.groupBy(rows, ({ address }) => (address ? 'reachable' : 'unreachable'));
  return [
    ...sheetOf(
      'Mail merge',
      text('Email', ({ address }) => address),
      reachable,
    ),
    ...sheetOf(
      NO_ADDRESS,
      text('Problem', ({ problem }) => problem),
      unreachable,
    ),
  ];
}

/** Those who must be told some other way. */
export function unreachableTable(context: ReportContext, recipients: Recipient[]): DocumentTable {
  return tableOf(
    [...field.student(context), { label: 'Problem', kind: 'text', of: ({ problem }) => problem }],
    recipients.filter(({ address }) => address === null),
    { sheet: NO_ADDRESS },
  );
}
