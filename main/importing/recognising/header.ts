import type { Grid } from '../decoding/grid';
import { codeAndTitle, isBracketed, isCodeLike, shapeOf } from '../values/codes';
import { isDate } from '../values/times';
import { commonest, share } from '../text/tally';
import { remembering } from '../../../shared/model/cached';
import { isPlaceholder, startsLikeFooter } from '../vocabulary/markers';
import { readHeading } from '../fields/headings';
import { isLabelled } from './block-headings';
import { isRowOfTimes, namesATime } from './when';

const ROWS_TRIED = 80;
const ROWS_BELOW = 30;
const COLUMNS_TRIED = 100;
const USUAL = -3;

/** Titles and the names of days and months are of every length, so they are no part of a shape. */
const shapeOfCell = remembering((cell: string): string => {
  const { code, title } = codeAndTitle(cell);
  return /\p{L}{3}/u.test(cell) && !isCodeLike(cell.split(' ')[0]) && isDate(cell)
    ? 'date'
    : shapeOf(code) + (title ? ' title' : '');
});

/** Above zero when the cell looks like the heading of the values below it, and `USUAL` when it looks like one of them. */
function cellScore(cell: string, values: string[]): number {
  const overDigits = share(values, (value) => /\d/.test(value)) > 0.5;
  const repeats = share(values, (value) => value === cell);
  if (isBracketed(cell) && /\d/.test(cell)) return USUAL;
  // A matrix may have ids over its noughts and ones.
  const shape = shapeOfCell(cell);
  const isAlike = (value: string): boolean =>
    shapeOfCell(value) === shape && (cell.length < 5 || !/^[01]$/.test(value));
  const alike = /\d/.test(cell) ? share(values, isAlike) : 0;
  if (alike >= 0.4) return USUAL;
  if (readHeading(cell) && !cell.endsWith(':')) return repeats > 0.3 ? USUAL : overDigits ? 3 : 2;
  if (!/\d/.test(cell)) return overDigits ? 1 : repeats > 0 ? USUAL : 0;
  return alike === 0 && values.length > 0 ? 1 : 0;
}

function filledCount(row: string[]): number {
  return row.filter(Boolean).length;
}

function rowScore(row: string[], below: string[][]): number {
  const others = below.filter((other) => other.join() !== row.join());
  let score = filledCount(row) < (commonest(others.map(filledCount)) ?? 0) / 2 ? -1 : 0;
  row.forEach((cell, column) => {
    if (cell) score += cellScore(cell, others.map((other) => other[column]).filter(Boolean));
  });
  return score;
}

/** A grid may have times beneath its days, or `Code` and `Room` beneath its times. The lowest row is the headings. */
function subdivides(row: string[], times: string[]): boolean {
  const beneath = row.slice(times.findIndex(namesATime)).filter(Boolean);
  return beneath.length > 1 && beneath.every((cell) => namesATime(cell) || (readHeading(cell) && !/\d/.test(cell)));
}

/** The row of headings, counted from 1, among any titles above it; 0 when the data starts without one. */
export function findHeaderRow(grid: Grid): number {
  const filled = grid.filledRows(0, ROWS_TRIED + ROWS_BELOW).filter(({ cells }) => !cells.every(isPlaceholder));
  const rows = filled.map(({ cells }) => cells.slice(0, COLUMNS_TRIED));
  let [best, bestScore, dataRun] = [-1, 0, 0];
  for (let at = 0; at < Math.min(rows.length, ROWS_TRIED) && dataRun < 2; at++) {
    const isStamp =
      startsLikeFooter(rows[at].find(Boolean) ?? '') && rows[at].filter((cell) => readHeading(cell)).length < 2;
    // The days of a grid may come again for each week, which would make them look like data.
    const [corner, ...rest] = rows[at];
    if (
      bestScore <= 1 &&
      corner === '' &&
      rest.length > 1 &&
      rest.every((cell) => !cell || namesATime(cell)) &&
      filledCount(rest) > 1
    ) {
      best = at;
      break;
    }
    const isLastOfData = at > 0 && at === rows.length - 1 && filledCount(rows[at - 1]) >= filledCount(rows[at]);
    if (isStamp || isLastOfData || isLabelled(rows[at])) continue;
    const score = rowScore(rows[at], rows.slice(at + 1, at + 1 + ROWS_BELOW));
    dataRun = score < -1 ? dataRun + 1 : score > 0 ? 0 : dataRun;
    // Of two equal rows, one above the other, the first is a title.
    const replacesTitle = score === bestScore && score > 0 && best === at - 1;
    if (score > bestScore || replacesTitle) [best, bestScore] = [at, score];
  }
  if (best < 0) return 0;
  while (rows[best + 1] && isRowOfTimes(rows[best]) && subdivides(rows[best + 1], rows[best])) best++;
  return filled[best].index + 1;
}
