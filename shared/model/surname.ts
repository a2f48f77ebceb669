import type { Student } from './dataset';

const SUFFIX = /[\s,]+(jn?r|sn?r|ii|iii|iv)\.?$/i;

const PARTICLES = /^((de|del|della|la|le|di|da|dos|du|van|von|der|den|ten|ter|al|el|bin|binti) )+/i;

/**
 * What stands before a comma, or else the last word. `de la Cruz, Ana` and `Ana de la Cruz` are both under Cruz.
 * A name in one piece, such as `王伟`, is given whole. Empty for a student without a name.
 */
export function surnameOf({ name = '' }: Pick<Student, 'name'>): string {
  const plain = name.trim().replace(SUFFIX, '');
  return plain.includes(',') ? plain.split(',')[0].trim().replace(PARTICLES, '') : plain.split(/\s+/).at(-1)!;
}
