import { type Move, withPins, withPlacements } from '../../../shared/editing/desk';
import type { Preview } from '../../../shared/editing/preview';
import { reseat, revised } from '../../../shared/editing/reseat';
import { changeRoom, swapRooms } from '../../../shared/editing/rooms';
import type { Period } from '../../../shared/model/calendar';
import type { Room } from '../../../shared/model/dataset';
import type { Exam } from '../../../shared/model/indexed-dataset';
import { examList, listed } from '../../../shared/format/words';
import { format, toast } from '../../ui';
import { confirmBreaking, useWorkbench } from './store';

// The edits that the screen offers. Those that can break a must ask first, and say whether they were made.

export async function makeMoves({ moves, objections, revision }: Preview): Promise<boolean> {
  const bench = useWorkbench();
  if (objections.length > 0 && !(await confirmBreaking(objections, 'Move anyway'))) return false;
  bench.edit(
    `Move ${examList(
      moves.map(({ exam }) => exam),
      3,
    )}`,
    revised(bench.desk, revision),
  );
  const [{ exam, period }, ...others] = moves;
  const rest = others.length > 0 ? `, and ${format.plural(others.length, 'other exam')} moved` : '';
  toast(`${exam.code} is now in ${format.period(period)}${rest}.`, { tone: objections.length ? 'warning' : 'success' });
  return true;
}

export function setPins(exams: readonly Exam[], pinned: boolean): void {
  const bench = useWorkbench();
  bench.edit(`${pinned ? 'Pin' : 'Unpin'} ${examList(exams, 3)}`, withPins(bench.desk, exams, pinned));
}

export function togglePin(exam: Exam): void {
  const placement = useWorkbench().desk.placements.get(exam);
  if (placement) setPins([exam], !placement.pinned);
}

export function unplace(exam: Exam): void {
  const bench = useWorkbench();
  bench.edit(`Take ${exam.code} out`, withPlacements(bench.desk, new Map([[exam, null]])));
}

function sayRooms(exam: Exam, more: string = ''): void {
  const rooms = useWorkbench().desk.placements.get(exam)?.rooms ?? [];
  toast(`${exam.code} is now in ${listed(rooms.map(({ room }) => room)) || 'no room'}.${more}`);
}

export function findSeats(place: Move): void {
  const bench = useWorkbench();
  const revision = reseat(bench.desk, [place], {});
  if (revision.placements.size === 0 && revision.specialSittings === bench.desk.timetable.specialSittings) {
    return toast('No more seats are free in this period. Move an exam out of it.', { tone: 'warning' });
  }
  bench.edit(`Find seats for ${place.exam.code}`, revised(bench.desk, revision));
  sayRooms(place.exam);
}

export async function moveToRoom(place: Move, from: Room, to: Room): Promise<boolean> {
  const bench = useWorkbench();
  const label = `Move ${place.exam.code} to ${to.name}`;
  const { desk } = bench;
  const made = await bench.editKnowingly(label, changeRoom(desk, place, from.name, to));
  const others = desk.examsIn[place.period.index].filter(
    (exam) => exam !== place.exam && desk.placements.get(exam) !== bench.desk.placements.get(exam),
  );
  if (made) sayRooms(place.exam, others.length > 0 ? ` ${examList(others, 3)} made way.` : '');
  return made;
}

export async function swap(period: Period, a: Room, b: Room): Promise<boolean> {
  const bench = useWorkbench();
  const made = await bench.editKnowingly(`Swap ${a.name} and ${b.name}`, swapRooms(bench.desk, period, a, b));
  if (made) toast(`${a.name} and ${b.name} are swapped in ${format.period(period)}.`);
  return made;
}
