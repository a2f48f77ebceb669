import type { Kind } from '../../../shared/model/importing';
import { fold } from '../../../shared/model/text-keys';
import { words } from '../text/words';
import { INVIGILATOR } from './heading-words';
import { isDefaultName } from './markers';

/** How words in a file's or a sheet's name start. Of two that it has, as in `exam rooms`, the earlier here counts. */
const NAMES: [Kind, string][] = [
  [
    'staff',
    'staff|invigilator|proctor|teacher|lecturer|instructor|professor|employee|dozent|aufsicht|enseignant|surveillant|profesor|docente|gozetmen|dosen',
  ],
  ['cross-listings', 'cross ?list|x ?list|joint|equivalen'],
  ['enrolments', 'enrol|registration|entries|anmeldung|inscri|matricula'],
  ['rooms', '(class ?)?room|venue|hall|salle|aula|sala|raum|derslik|ruang|phong|аудитор|قاع|教室|考场|강의실'],
  ['timetable', 'time ?table|schedule|date ?sheet|routine|prufungsplan|calendrier|horario|jadwal|takvim|расписание'],
  [
    'students',
    'student|names|users|people|candidates|pupils|arrangement|accommodation|etudiant|alumno|estudiante|aluno|studierende|ogrenci|mahasiswa',
  ],
  [
    'exams',
    'exams|courses|course ?list|exam ?list|modules|subjects|papers|sections|catalog|prufungen|epreuves|asignaturas|cursos|dersler',
  ],
];
const PATTERNS = NAMES.map(([kind, starts]) => ({ kind, pattern: new RegExp(`(?<!\\p{L})(${fold(starts)})`, 'u') }));

const WITHDRAWALS =
  /\b(withdrawals?|withdrawn|drops|dropped|cancell?ations|cancell?ed|deregist\w+|wait(ing)? ?list\w*|abmeldungen|bajas|desistements)\b/;
const WITH_OTHERS = /\b(after|without|no|minus|less|excl\w*|incl\w*)\b/;

interface Named {
  file: string;
  name: string;
}

/** The words of a sheet's name, or else of its file's. */
function wordsOfName({ file, name }: Named): string {
  return fold((isDefaultName(name) ? file : name).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[_-]/g, ' '));
}

export function kindNamedBy(sheet: Named): Kind | undefined {
  const name = wordsOfName(sheet);
  return PATTERNS.find(({ pattern }) => pattern.test(name))?.kind;
}

/** Whether a sheet is named as a list of those who will not sit. */
export function isNamedAsWithdrawals(sheet: Named): boolean {
  const name = wordsOfName(sheet);
  return WITHDRAWALS.test(name) && !WITH_OTHERS.test(name);
}

export function isNamedAsInvigilators(sheet: Named): boolean {
  return [...words(INVIGILATOR)].some((word) => wordsOfName(sheet).includes(word));
}
