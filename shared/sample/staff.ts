import { Random } from '../model/random';
import type { Staff } from '../model/staff';
import { madeUpName } from './names';

const COUNT = 90;
const DATES = [11, 12, 13, 14, 15, 16, 18, 19, 20, 21, 22].map((day) => `2027-01-${day}`);

/** Invigilators of uneven shares and availability. One in three may be chief. */
export function sampleStaff(): Staff[] {
  const random = new Random(90);
  return Array.from({ length: COUNT }, (_, index) => {
    const id = `INV${String(index + 1).padStart(3, '0')}`;
    const unavailable = DATES.filter(() => random.fraction() < 0.1);
    return {
      id,
      name: madeUpName(random),
      email: `${id.toLowerCase()}@example.org`,
      ...(index % 3 === 0 && { chief: true }),
      ...(index % 5 === 4 && { share: 0.5, maxPerDay: 1 }),
      ...(unavailable.length > 0 && { unavailable }),
    };
  });
}
