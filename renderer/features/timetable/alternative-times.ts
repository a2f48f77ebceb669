import { roomName } from '../../../shared/format/exams';
import { forbidsAlternatives } from '../../../shared/model/alternative-policy';
import { departureOf, DEPARTURES } from '../../../shared/timetable/alternative-limits';
import { ownCodeOf } from '../../../shared/timetable/attendances';
import { newExposureSentences } from '../../../shared/timetable/exposure';
import { withChange } from '../../../shared/timetable/patch';
import { type ResolvedTimetable, resolveTimetable, type AlternativeTime } from '../../../shared/timetable/resolve';
import { analyse } from '../../analysis';
import type { Trouble } from '../../analysis/alternative-times';
import { confirmAction, format, toast } from '../../ui';
import { useTimetable } from './store';

const MOST_NAMED = 6;

/** Alternative times that could be given, with the timetable that they make. */
export interface Offer {
  after: ResolvedTimetable;
  students: number;
  /** `2 an alternative time`, to follow "give". */
  words: string;
  /** Who sits what, when and where. */
  lines: string[];
}

function lineOf(timetable: ResolvedTimetable, alternative: AlternativeTime): string {
  const { student, exam, period, room } = alternative;
  const departure = departureOf(timetable, alternative);
  const where = room ? `, in ${roomName(room)}` : '';
  const person = timetable.data.students[student];
  return `${person.id} sits ${ownCodeOf(exam, person)} at ${format.period(period!)}${where}${departure ? `, which ${DEPARTURES[departure]}` : ''}.`;
}

/** Undefined where nobody can be helped. */
export async function offerFor(before: ResolvedTimetable, trouble: Trouble): Promise<Offer | undefined> {
  const { data, stored } = before;
  const change = await analyse([data.dataset, stored], (worker, keys) => worker.alternativeTimesFor(keys, trouble));
  const after = resolveTimetable(data, withChange(stored, change));
  const given = [...after.alternatives.keys()].filter(
    ({ student, exam, period }) => before.alternativesByStudent.get(student)?.get(exam.index)?.period !== period,
  );
  if (given.length === 0) return undefined;
  const students = new Set(given.map(({ student }) => student)).size;
  const lines = given.slice(0, MOST_NAMED).map((alternative) => lineOf(after, alternative));
  if (given.length > MOST_NAMED) lines.push(`And ${format.count(given.length - MOST_NAMED)} more.`);
  for (const [exam, moved] of Map.groupBy(given, (alternative) => alternative.exam)) {
    if (moved.length > MOST_NAMED && moved.length > exam.students.length / 2)
      lines.push(
        `That is ${format.count(moved.length)} of the ${format.count(exam.students.length)} who sit ${exam.code}.`,
      );
  }
  lines.push(...newExposureSentences(before, after));
  return { after, students, words: `${format.count(students)} an alternative time`, lines };
}

/** Says who would sit what when, and makes the edit if the officer agrees. */
export async function giveAlternativeTimes(students: number[], why: 'musts' | 'threeInADay'): Promise<void> {
  const current = useTimetable();
  const before = current.timetable;
  if (why === 'musts' && forbidsAlternatives(before.data.dataset))
    return toast('Your policy, under Rules, is that Sittings gives no alternative times.', { tone: 'warning' });
  const offer = await offerFor(before, why === 'musts' ? { students } : { threeInADay: students });
  if (current.timetable !== before) return;
  if (!offer)
    return toast('No other time within your policy keeps every must and has a free seat.', { tone: 'warning' });
  const left = students.length - offer.students;
  const message = `Nobody else moves.${left > 0 ? ` No other time will do for ${format.plural(left, 'student')}.` : ''}`;
  const action = `Give ${offer.words}`;
  if (await confirmAction({ title: 'Alternative times', message, lines: offer.lines, action }))
    current.edit(action, offer.after);
}
