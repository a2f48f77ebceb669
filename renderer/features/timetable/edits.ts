import { withAlternativeTimes } from '../../../shared/editing/alternative-times';
import type { Move } from '../../../shared/editing/effect';
import type { Preview } from '../../../shared/editing/preview';
import { changeRoom, swapRooms } from '../../../shared/editing/rooms';
import { examList, listed } from '../../../shared/format/words';
import type { Period } from '../../../shared/model/calendar';
import type { Room } from '../../../shared/model/dataset';
import type { Exam } from '../../../shared/model/indexed-dataset';
import { reseat } from '../../../shared/seating/reseat';
import { withPins, withPlaces } from '../../../shared/timetable/edit';
import { groupsIn, groupsOf, type ResolvedTimetable, studentsWithUnfixed } from '../../../shared/timetable/resolve';
import { longestSitting } from '../../../shared/timetable/schedule';
import { sameSeats, type Stay, staysOf } from '../../../shared/timetable/stays';
import { chooseAction, confirmAction, format, toast } from '../../ui';
import { type Offer, offerFor } from './alternative-times';
import { confirmBreaking, useTimetable } from './store';

// The edits that the screen offers. Those that can break a must ask first, and say whether they were made.

export async function confirmLengths(changes: readonly string[]): Promise<boolean> {
  const message = `${changes.join(' ')} To keep a length wherever the exam goes, give it one under Exams.`;
  return (
    changes.length === 0 || confirmAction({ title: 'This changes a length', message, action: 'Change the length' })
  );
}

/** Alternative times for the students whose musts a move would break. */
export async function offerAfter(preview: Preview): Promise<Offer | undefined> {
  if (preview.objections.length === 0) return undefined;
  return offerFor(preview.after, { exams: preview.moves.map(({ exam }) => exam.index) });
}

/** Whether to make a move that has objections, and with which alternative times. */
async function agreeTo(preview: Preview): Promise<Offer | boolean> {
  const { objections } = preview;
  const offer = await offerAfter(preview);
  if (!offer) return objections.length === 0 || confirmBreaking(objections, 'Move anyway');
  const answer = await chooseAction({
    title: 'This breaks a must',
    message: `${objections.join(' ')} With alternative times:`,
    lines: offer.lines,
    action: `Move, and give ${offer.words}`,
    other: 'Move anyway',
  });
  return answer === 'action' ? offer : answer === 'other';
}

export async function makeMoves(preview: Preview): Promise<boolean> {
  const current = useTimetable();
  const { moves, objections, lengthChanges } = preview;
  const agreed = await agreeTo(preview);
  if (!agreed || !(await confirmLengths(lengthChanges))) return false;
  const label = `Move ${examList(
    moves.map(({ exam }) => exam),
    3,
  )}`;
  if (agreed === true) current.edit(label, preview.after);
  else if (!(await current.editKnowingly(label, agreed.after))) return false;

  const [{ exam, period }, ...others] = moves;
  const rest = others.length > 0 ? `, and ${format.plural(others.length, 'other exam')} moved` : '';
  const given =
    agreed === true ? '' : ` ${format.plural(agreed.students, 'student has', 'students have')} an alternative time.`;
  const tone = agreed === true && objections.length > 0 ? 'warning' : 'success';
  toast(`${exam.code} is now in ${format.period(period)}${rest}.${given}`, { tone });
  return true;
}

export function setPins(exams: readonly Exam[], pinned: boolean): void {
  const current = useTimetable();
  current.edit(`${pinned ? 'Pin' : 'Unpin'} ${examList(exams, 3)}`, withPins(current.timetable, exams, pinned));
}

export function togglePin(exam: Exam): void {
  const placement = useTimetable().timetable.placed.get(exam);
  if (placement) setPins([exam], !placement.pinned);
}

export function unplace(exam: Exam): void {
  const current = useTimetable();
  const without = withPlaces(current.timetable, new Map([[exam, null]]));
  current.edit(`Take ${exam.code} out`, withAlternativeTimes(without, studentsWithUnfixed(without)));
}

/** The rooms of the exam's sitting in that period. */
function staysAt(timetable: ResolvedTimetable, { exam, period }: Move): Stay[] {
  return staysOf(
    timetable.data,
    groupsOf(timetable, exam).find((group) => group.period === period),
  );
}

function sayRooms(place: Move, more: string = ''): void {
  const rooms = staysAt(useTimetable().timetable, place);
  toast(`${place.exam.code} is now in ${listed(rooms.map(({ room }) => room.name)) || 'no room'}.${more}`);
}

export function findSeats(place: Move): void {
  const current = useTimetable();
  const { timetable, changed } = reseat(current.timetable, [longestSitting(current.data, place.exam, place.period)]);
  if (changed.length === 0) {
    return toast('No more seats are free in this period. Move an exam out of it.', { tone: 'warning' });
  }
  current.edit(`Find seats for ${place.exam.code}`, timetable);
  sayRooms(place);
}

export async function moveToRoom(place: Move, from: Room, to: Room): Promise<boolean> {
  const current = useTimetable();
  const label = `Move ${place.exam.code} to ${to.name}`;
  const { timetable: before } = current;
  const made = await current.editKnowingly(label, changeRoom(before, place, from, to));
  const others = groupsIn(before, place.period)
    .filter(
      (group) => group.exam !== place.exam && !sameSeats(staysAt(before, group), staysAt(current.timetable, group)),
    )
    .map(({ exam }) => exam);
  if (made) sayRooms(place, others.length > 0 ? ` ${examList(others, 3)} made way.` : '');
  return made;
}

export async function swap(period: Period, a: Room, b: Room): Promise<boolean> {
  const current = useTimetable();
  const made = await current.editKnowingly(`Swap ${a.name} and ${b.name}`, swapRooms(current.timetable, period, a, b));
  if (made) toast(`${a.name} and ${b.name} are swapped in ${format.period(period)}.`);
  return made;
}
