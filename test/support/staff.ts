import { Random } from '../../shared/model/random';
import type { Staff } from '../../shared/model/staff';

/** Made-up staff of uneven shares and availability, each the lecturer of one or two of the exams. */
export function madeUpStaff(count: number, dates: string[], codes: string[]): Staff[] {
  const random = new Random(15);
  return Array.from({ length: count }, (_, index) => {
    const away = random.pick([0, 0.1, 0.2, 0.5]);
    const hours = random.pick(['', ' 08:00-13:00', ' 15:00-22:00']);
    return {
      id: `T${index}`,
      share: random.pick([1, 1, 1, 0.8, 0.5]),
      maxPerDay: random.pick([1, 2, 2, 3]),
      chief: index % 3 === 0,
      unavailable: dates.filter(() => random.fraction() < away).map((date) => date + hours),
      exams: [random.pick(codes), random.pick(codes)],
    };
  });
}
