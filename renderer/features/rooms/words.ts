import type { Dataset } from '../../../shared/model/dataset';
import { invigilationOf } from '../../../shared/model/staff';

/** For a room that has no figure of its own. */
export function usualInvigilators(dataset: Dataset): string {
  const { least, per } = invigilationOf(dataset);
  return `1 per ${per}${least > 1 ? `, at least ${least}` : ''}`;
}
