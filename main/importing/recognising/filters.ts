import { share } from '../text/tally';
import { isFilter, verdict } from '../vocabulary/statuses';
import { isStatusLike } from './by-values';
import { type SheetColumn, headed, type SheetTable } from './table';

const MOST_VALUES = 40;

/** The columns that say whether a row counts: statuses, roles, flags and terms. */
export function filterColumns(table: SheetTable): SheetColumn[] {
  // A site's own role numbers mean nothing, so they count only where the role is not also named.
  const topRole = Math.max(...headed(table, 'role').map((column) => column.rank));
  return table.columns.filter((column) => {
    const { meaning, rank, values, distinct } = column;
    if (!isFilter(meaning)) return !meaning && isStatusLike(column);
    if (meaning === 'term') return distinct > 1 && distinct <= MOST_VALUES;
    if (meaning === 'out-date') return true;
    if (distinct > MOST_VALUES || (meaning === 'role' && rank < topRole)) return false;
    const isSure = rank >= 2 && meaning !== 'live-flag' && meaning !== 'out-flag';
    const isWord = (value: string): boolean => meaning !== 'role' || value.length > 1;
    return isSure || share(values, (value) => isWord(value) && verdict(meaning, value) !== null) >= 0.5;
  });
}
