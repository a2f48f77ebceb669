import { cached } from '../../../../shared/model/cached';
import { examsByDepartment } from '../../../../shared/model/departments';
import type { IndexedDataset } from '../../../../shared/model/indexed-dataset';

/** Keeps any few neighbours in the list far apart on the colour wheel. */
const GOLDEN_ANGLE = 137.5;
const FIRST_HUE = 250;

/** Each department's colour, as a hue in degrees. */
export const huesOf = cached(
  (data: IndexedDataset): Map<string, number> =>
    new Map([...examsByDepartment(data).keys()].map((name, index) => [name, (FIRST_HUE + index * GOLDEN_ANGLE) % 360])),
);
