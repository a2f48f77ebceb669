import { sortedByText } from '../../shared/model/order';

export function sorted<Row>(rows: readonly Row[], keyOf: (row: Row) => string | number, descending: boolean): Row[] {
  // Reversed twice, so that equal rows keep their order.
  const given = descending ? rows.toReversed() : rows;
  const isNumeric = rows.length > 0 && typeof keyOf(rows[0]) === 'number';
  const ascending = isNumeric
    ? given.toSorted((a, b) => Number(keyOf(a)) - Number(keyOf(b)))
    : sortedByText(given, (row) => String(keyOf(row)));
  return descending ? ascending.reverse() : ascending;
}
