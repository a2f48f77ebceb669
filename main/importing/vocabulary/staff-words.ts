import { wordKey, words } from '../text/words';
import { yesOrNo } from './statuses';

// What lists of invigilators say in their cells.

const FREE = words('available avail free ok allday both any all anytime');
const AWAY = words('unavailable notavailable away busy off leave holiday sick teaching');

export function namesChief(text: string): boolean {
  return /\b(chief|senior|lead|head)\b/i.test(text) && !/\b(non|not|no|assistant|deputy|trainee)\b/i.test(text);
}

/** Whether a mark in a grid of dates says that someone can come. Null for a cross, which offices use both ways. */
export function availabilityIn(mark: string): boolean | null {
  if (/^[x×✗✘]$/i.test(mark)) return null;
  return FREE.has(wordKey(mark)) || (AWAY.has(wordKey(mark)) ? false : yesOrNo(mark));
}
