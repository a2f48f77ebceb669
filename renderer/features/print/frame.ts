// A frame the size of a page's text, in which a part flows through columns that break as printed pages do.

import { MARGINS, type PageSize } from '../../../shared/reports/html/pages';

export const PIXELS_PER_MILLIMETRE = 96 / 25.4;

export function pixels(millimetres: number): string {
  return `${Math.round(millimetres * PIXELS_PER_MILLIMETRE)}px`;
}

export function frameSize({ width, height }: PageSize): { width: string; height: string } {
  return { width: pixels(width - 2 * MARGINS.side), height: pixels(height - MARGINS.top - MARGINS.bottom) };
}

export function pagesIn(main: HTMLElement): number {
  return Math.max(1, Math.round(main.scrollWidth / main.clientWidth));
}
