import type { Role } from '../../../shared/model/importing';
import { nameOf } from '../recognising/table';
import { countIn } from '../values/amounts';
import { tagsIn, union } from '../values/lists';
import { yesOrNo } from '../vocabulary/statuses';
import { filled } from './cells';
import type { SheetReading } from './reading';

/**
 * Gives the tags in a row's columns of one role: null for an outright none, and undefined where all are empty.
 * A tick or a count stands for the tag that its heading names.
 */
export function tagReader(reading: SheetReading, role: Role): (row: string[]) => string[] | null | undefined {
  const columns = reading.columns(role);
  if (columns.length === 0) return () => undefined;
  return (row) => {
    const used = columns.filter((column) => filled(row, column));
    if (used.length === 0) return undefined;
    const lists = used.map((column) => {
      const cell = filled(row, column);
      if (!yesOrNo(cell) && !(/^\d+$/.test(cell) && countIn(cell) && column.meaning === 'computers'))
        return tagsIn(cell);
      return [column.meaning === 'computers' ? 'computers' : nameOf(column).toLowerCase()];
    });
    const tags = union(...lists);
    return tags.length > 0 ? tags : null;
  };
}
