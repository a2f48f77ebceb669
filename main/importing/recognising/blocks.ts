import { codeWithin, isBracketed, isCodeLike, isIdLike, itemsOf, plainId, shapeOf } from '../values/codes';
import { isUnknown } from '../fields/column';
import { commonest, share } from '../text/tally';
import { blockHeadingIn, type BlockHeading, BY_TEXT, type Side, surer } from './block-headings';
import type { SheetColumn, SheetTable } from './table';

/** Follows a grouped report down its rows, knowing at each whose block it is in. */
export class Blocks {
  /** The heading of the block that the last row of data was in. */
  current: BlockHeading | null = null;
  private pending: BlockHeading | null = null;
  /** Lines from the top of the report, which come again on each page. */
  private readonly titles = new Set<string>();
  private readonly couldBeData: (cell: string) => boolean;
  /** Among names, whose shapes tell nothing, a row is data if it fills the columns and has no code or label. */
  private readonly isFullRowOfWords: (row: string[]) => boolean;

  /** `side` is what the headings name; `column` holds the other side. */
  constructor(
    table: SheetTable,
    private readonly side: Side,
    private readonly column: SheetColumn,
  ) {
    const usual = commonest(column.values.map(shapeOf));
    const isWord = (cell: string): boolean => /^[^\s:]+$/.test(cell);
    const digits = share(column.values, (value) => /\d/.test(value)) > 0.5;
    const lowerCase = share(column.values, (value) => value === value.toLowerCase()) > 0.5;
    const holdsLists = column.listLike >= 0.4;
    this.couldBeData = (cell) => {
      if (holdsLists) return isBracketed(cell) || itemsOf(cell).length > 1;
      if (cell === '' || shapeOf(cell) === usual) return cell !== '';
      if (side === 'student')
        return isCodeLike(cell) ? !/\d{5}/.test(cell) : !/\d{4}/.test(cell) && !cell.includes(':');
      if (lowerCase && isWord(cell) && cell === cell.toLowerCase()) return true;
      return !codeWithin(cell) && (digits ? isIdLike(plainId(cell)) : isWord(cell) || cell.includes(','));
    };
    const width = Math.max(2, commonest(table.rows.map(({ length }) => length)) ?? 0);
    this.isFullRowOfWords = (row) => !digits && row.filter(Boolean).length >= width && !/[\d:]/.test(row.join());
    const isHeading = (index: number): boolean =>
      index < table.headerRow - 1 || !table.columns.some((each) => !isUnknown(each) && each.number === undefined);
    for (let index = 0; index < table.headerRow; index++) {
      const heading = isHeading(index) ? blockHeadingIn(table.sheet.grid.row(index), side, false) : null;
      if (heading) this.pending = surer(this.pending, heading);
      if (heading?.sureness === BY_TEXT) this.titles.add(heading.value);
    }
  }

  /** The heading above the table's own, if any. */
  get first(): BlockHeading | null {
    return this.pending;
  }

  /** Takes the next row, and says what it is. */
  take(row: string[]): 'heading' | 'data' | 'other' {
    const couldBeData = this.couldBeData(row[this.column.index] ?? '') || this.isFullRowOfWords(row);
    const heading = blockHeadingIn(row, this.side, couldBeData);
    if (heading && !(this.current && this.titles.has(heading.value))) {
      this.pending = surer(this.pending, heading);
      return 'heading';
    }
    if (!couldBeData) return 'other';
    this.current = this.pending ?? this.current;
    this.pending = null;
    return 'data';
  }
}

/** Whether the sheet has at least two blocks with different headings. */
export function hasBlocks(table: SheetTable, side: Side, column: SheetColumn): boolean {
  const blocks = new Blocks(table, side, column);
  const { grid } = table.sheet;
  const header = table.headings.join();
  let first: string | undefined;
  for (let index = table.headerRow; index < grid.length; index++) {
    const row = grid.row(index);
    if (row.join() === header || blocks.take(row) !== 'data') continue;
    first ??= blocks.current?.value;
    if (blocks.current?.value !== first) return true;
  }
  return false;
}
