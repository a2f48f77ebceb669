import { SSF } from '@e965/xlsx';
import { serialAsText } from '../values/times';

const LAST_EXCEL_DAY = 2_958_465;
const DAYS_FROM_1900_TO_1904 = 1462;

/** The built-in formats that matter here. Dates count alike, whatever their spelling. */
export function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return '0%';
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58) ? 'yyyy-mm-dd' : 'General';
}

/**
 * How to turn a workbook's numbers into text. A format counts only where it carries meaning: dates, times,
 * percentages, and the zeros or letters of an id. Separators and decimals are for show, and are passed over.
 */
export function formatterFor(format: string, from1904: boolean): (value: number) => string {
  const codes = format.slice(0, 255).replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|General/gi, '');
  if (/[ymdhs]/i.test(codes)) {
    return (value) => {
      if (!(value >= 0 && value < LAST_EXCEL_DAY)) return String(value);
      return serialAsText(value + (from1904 && value >= 1 ? DAYS_FROM_1900_TO_1904 : 0));
    };
  }
  if (codes.includes('%')) return (value) => `${Number((value * 100).toPrecision(12))}%`;
  if (!/^0[0 -]*0$/.test(codes)) return (value) => String(Number(value.toPrecision(15)));
  return (value) => (Number.isInteger(value) ? String(SSF.format(format, value)) : String(value));
}
