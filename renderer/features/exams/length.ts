import type { Dataset } from '../../../shared/model/dataset';
import { format } from '../../ui';

/** What an exam without a duration of its own lasts. */
export function usualLengthOf({ usualMinutes }: Dataset): string {
  return usualMinutes ? `Usual: ${format.duration(usualMinutes)}` : 'Whole period';
}
