import { basename } from 'node:path';
import type { Sheet } from '../decoding/grid';
import type { ReadOptions } from './options';

// A flag can name the file or the sheet that it is for: `--column rooms.xlsx:2=capacity`.

type SheetName = Pick<Sheet, 'file' | 'name'>;

/** What follows the name of this sheet or its file, which may come with its folder; undefined if the flag names neither. */
export function afterScope(flag: string, { file, name }: SheetName, divider = ':'): string | undefined {
  const scopes = name ? [`${file}:${name}`, file, name] : [file];
  for (const scope of scopes.map((each) => each.toLowerCase() + divider)) {
    const at = flag.toLowerCase().indexOf(scope);
    if (at === 0 || (at > 0 && /[/\\]/.test(flag[at - 1]))) return flag.slice(at + scope.length);
  }
  return undefined;
}

function flagsWhere(
  options: ReadOptions,
  file: string,
  areItsOwn: boolean,
): Pick<ReadOptions, 'column' | 'sheet' | 'kind'> {
  const names = (flag: string): boolean =>
    [':', '='].some((divider) => afterScope(flag, { file, name: '' }, divider) !== undefined);
  const [column, sheet, kind] = [options.column, options.sheet, options.kind].map((flags) =>
    flags?.filter((flag) => names(flag) === areItsOwn),
  );
  return { column, sheet, kind };
}

/** The options without the flags that name the timetable. */
export function optionsForInputs(options: ReadOptions, inputs: string[]): ReadOptions {
  const timetable = basename(options.timetable ?? options.from ?? '');
  return timetable && !inputs.includes(timetable) ? { ...options, ...flagsWhere(options, timetable, false) } : options;
}

/** Of the flags that name columns or sheets, a timetable takes only those that name it. */
export function optionsForTimetable(options: ReadOptions, file: string): ReadOptions {
  const { dateOrder, skipBadRows, acceptResult, timetableColumn = [] } = options;
  const { column = [], ...own } = flagsWhere(options, file, true);
  return { dateOrder, skipBadRows, acceptResult, ...own, column: [...timetableColumn, ...column] };
}
