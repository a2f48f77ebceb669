import type { Formats } from '../format/formats';
import type { CellValue, DocumentColumn } from './document';

export const IS_DATE = /^\d{4}-\d\d-\d\d$/;
export const IS_TIME = /^\d\d:\d\d$/;
export const IS_DATE_AND_TIME = /^\d{4}-\d\d-\d\d \d\d:\d\d$/;

/** A value as no locale in particular writes it. */
export function plainText(value: CellValue): string {
  if (!Array.isArray(value)) return String(value ?? '');
  return value
    .map(({ code, detail }) => `${code} ${detail}`.trim())
    .join(value.some(({ detail }) => detail) ? '\n' : ', ');
}

/** A value as the institution's locale writes it. */
export function valueText(formats: Formats, { kind }: DocumentColumn, value: CellValue): string {
  if (typeof value === 'object') return plainText(value);
  if (typeof value === 'number') return kind === 'minutes' ? formats.duration(value) : formats.count(value);
  if (kind === 'date' && IS_DATE.test(value)) return formats.date(value, 'withYear');
  if (kind === 'time' && IS_DATE_AND_TIME.test(value))
    return `${formats.date(value.slice(0, 10))}, ${formats.time(value.slice(11))}`;
  return kind === 'time' && IS_TIME.test(value) ? formats.time(value) : value;
}
