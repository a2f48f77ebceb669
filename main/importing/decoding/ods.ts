import { checkCount } from './limits';
import { Grid, type Sheet } from './grid';
import { readXml, type FileContext } from './markup';
import type { Zip } from './zip';

type Attributes = Record<string, string | undefined>;

function repeats(attribute: string | undefined): number {
  return Math.max(1, Math.floor(Number(attribute)) || 1);
}

/** Dates, times and numbers are taken by value, but for the zeros that a format puts before an id. */
function valueOf(cell: Attributes, shown: string): string {
  const time = /^PT(\d+)H(\d+)M/.exec(cell['office:time-value'] ?? '');
  if (time) return `${time[1]}:${time[2].padStart(2, '0')}`;
  const date = cell['office:date-value'];
  if (date) return date.slice(0, 16).replace('T00:00', '').replace('T', ' ');
  const isNumber = cell['office:value-type'] === 'float' && !/^0\d+$|^[A-Z]+\d+$/.test(shown);
  return isNumber ? (cell['office:value'] ?? shown) : shown;
}

/** Empty rows and cells repeat to the sheet's very edge, so they are counted, and written only before content. */
export function readOds(zip: Zip, { file, allowance, onProgress }: FileContext): Sheet[] {
  const sheets: Sheet[] = [];
  let row: string[] = [];
  let cell: Attributes = {};
  let [shown, column, emptyRows, rowRepeats, inText, inComment] = ['', 0, 0, 1, false, false];

  const open = (tag: string, attributes: Attributes): void => {
    if (tag === 'table') {
      sheets.push({ file, name: attributes['table:name'] ?? '', grid: new Grid(file, allowance), notes: [] });
      emptyRows = 0;
    } else if (tag === 'table-row')
      [row, column, rowRepeats] = [[], 0, repeats(attributes['table:number-rows-repeated'])];
    else if (tag.endsWith('table-cell')) [cell, shown] = [attributes, ''];
    else if (tag === 'annotation') inComment = true;
    else if (inComment) return;
    else if (tag === 'p') [shown, inText] = [shown && `${shown}\n`, true];
    else if (tag === 's' || tag === 'tab') shown += ' ';
    else if (tag === 'line-break') shown += '\n';
  };
  const close = (tag: string): void => {
    if (tag === 'annotation') inComment = false;
    else if (tag === 'p') inText = false;
    else if (tag.endsWith('table-cell')) {
      const [value, end] = [valueOf(cell, shown), column + repeats(cell['table:number-columns-repeated'])];
      if (value) checkCount(file, 'columns', end);
      for (; value && column < end; column++) row[column] = value;
      column = end;
    } else if (tag === 'table-row' && row.length === 0) emptyRows += rowRepeats;
    else if (tag === 'table-row') {
      checkCount(file, 'rows', emptyRows + rowRepeats);
      for (let added = 0; added < emptyRows + rowRepeats; added++)
        sheets.at(-1)?.grid.add(added < emptyRows ? [] : row);
      emptyRows = 0;
    }
  };
  readXml(zip, 'content.xml', { open, close, text: (text) => (shown += inText ? text : '') }, onProgress);
  return sheets;
}
