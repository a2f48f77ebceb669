const collator = new Intl.Collator(undefined, { numeric: true });

export function sorted<Row>(rows: readonly Row[], keyOf: (row: Row) => string | number, descending: boolean): Row[] {
  const sign = descending ? -1 : 1;
  return rows
    .map((row) => ({ row, key: keyOf(row) }))
    .sort(({ key: a }, { key: b }) => sign * (typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b))))
    .map(({ row }) => row);
}
