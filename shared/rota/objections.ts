// The musts of a rota.

import { counted, examList, listed, periodName, studentList } from '../format/words';
import { cached } from '../model/cached';
import { overlap } from '../model/clock';
import { isClosed } from '../model/closures';
import { type Exam, examsNamed, type IndexedDataset } from '../model/indexed-dataset';
import { distinctName, invigilationOf, type Staff } from '../model/staff';
import { fold } from '../model/text-keys';
import { periodAt } from '../timetable/told-duties';
import { type Duty, dutyKey, hasRota, rotaOf } from '../timetable/duties';
import { startOf } from '../timetable/needed-duties';
import type { ResolvedTimetable } from '../timetable/resolve';

const TITLES = new Set(['dr', 'prof', 'professor', 'mr', 'mrs', 'ms', 'miss', 'mx']);

/** The same for `Dr Zoë Vale` and `Vale, Zoe`, since lecturers and staff come from different lists. */
function personKey(name: string): string {
  const plain = fold(name);
  const words = plain.split(/[\s,]+|\.(?!\d)/).filter((word) => word && !TITLES.has(word));
  return words.sort().join(' ') || plain;
}

const examsByLecturer = cached(({ exams }: IndexedDataset) =>
  Map.groupBy(
    exams.flatMap((exam) => exam.courses.flatMap(({ lecturers = [] }) => lecturers.map((name) => ({ name, exam })))),
    ({ name }) => personKey(name),
  ),
);

export const ownExamsOf = cached((data: IndexedDataset) =>
  cached(({ id, name = id, exams = [] }: Staff): Set<Exam> => {
    const taught = [id, name].flatMap((each) => examsByLecturer(data).get(personKey(each)) ?? []);
    return new Set([...examsNamed(data, exams), ...taught.map(({ exam }) => exam)]);
  }),
);

/** Whether the lecturers of a duty's exams are kept from it. A helper is never one of them. */
export function barsOwnExam(data: IndexedDataset, { role }: Duty): boolean {
  return role === 'helper' || invigilationOf(data.dataset).ownExam === 'barred';
}

function isAtOwnExam(data: IndexedDataset, person: Staff, { exams }: Duty): boolean {
  const own = ownExamsOf(data)(person);
  return own.size > 0 && exams.some((exam) => own.has(exam));
}

/** Each as it is said of one person, and of several. */
const OBJECTIONS = {
  unavailable: ['is not available', 'are not available'],
  'not-chief': ['may not be chief', 'may not be chief'],
  'own-exam': ['would be at their own exam', 'would be at their own exam'],
  busy: ['has another duty then', 'have another duty then'],
  travel: ['would have no time to travel between campuses', 'would have no time to travel between campuses'],
  'daily-limit': ['would be over their limit for the day', 'would be over their limit for the day'],
} as const;
export type Objection = keyof typeof OBJECTIONS;

/** Why one person cannot have both duties. Several students may stay the night with one person. */
export function clashBetween(data: IndexedDataset, a: Duty, b: Duty): 'busy' | 'travel' | null {
  if (overlap(a, b)) return a.overnight && b.overnight ? null : 'busy';
  const [first, second] = a.from < b.from ? [a, b] : [b, a];
  const isElsewhere = first.campuses && second.campuses && first.campuses[1] !== second.campuses[0];
  return isElsewhere && second.from - first.to < invigilationOf(data.dataset).travel ? 'travel' : null;
}

/** Why the person cannot have the duty as well as their `others`. */
export function objectionTo(
  data: IndexedDataset,
  person: Staff,
  duty: Duty,
  others: readonly Duty[],
): Objection | null {
  if (duty.role === 'chief' && !person.chief) return 'not-chief';
  if (isClosed(data, person, duty)) return 'unavailable';
  if (barsOwnExam(data, duty) && isAtOwnExam(data, person, duty)) return 'own-exam';
  let thatDay = 0;
  for (const other of others) {
    const clash = clashBetween(data, other, duty);
    if (clash) return clash;
    if (other.period.day === duty.period.day && !other.overnight && !duty.overnight) thatDay++;
  }
  return thatDay >= (person.maxPerDay ?? Infinity) ? 'daily-limit' : null;
}

/** `is not available` */
export function objectionText(objection: Objection): string {
  return OBJECTIONS[objection][0];
}

export function dutiesByStaff(duties: readonly Duty[]): Map<Staff | null, Duty[]> {
  return Map.groupBy(duties, ({ staff }) => staff);
}

/** `chief in Main Hall (MATH101) at Mon 11 Jan 09:00` */
function dutyName(duty: Duty): string {
  const { role, room, students, exams, period, overnight } = duty;
  const whom = students.length > 0 ? ` for ${studentList(students)}` : '';
  const what = `${role}${whom}${room ? ` in ${room.name}` : ''}${exams.length > 0 ? ` (${examList(exams, 3)})` : ''}`;
  const start = periodName(periodAt({ from: startOf(duty), numbered: !period.date }));
  return overnight ? `overnight ${what} from ${start} until ${periodName(period)}` : `${what} at ${start}`;
}

/** Why nobody has the duty, as a sentence. */
function whyUnfilled(data: IndexedDataset, duty: Duty, byStaff: ReadonlyMap<Staff | null, Duty[]>): string {
  if (duty.overnight) return 'Name someone, such as a parent or one of the staff.';
  const staff = (data.dataset.staff ?? []).filter(({ share }) => share !== 0);
  if (staff.length === 0) return 'There are no staff to take it.';
  const reasons = Map.groupBy(staff, (person) => objectionTo(data, person, duty, byStaff.get(person) ?? []));
  const nameOf = (person: Staff): string => distinctName(data.dataset, person);
  const free = reasons.get(null);
  if (free) return `${listed(free.map(nameOf), 'or', 3)} could take it, so mend the rota.`;
  const parts = Array.from(reasons, ([objection, own]) =>
    own.length === 1
      ? `${nameOf(own[0])} ${objectionText(objection as Objection)}`
      : `${own.length} ${OBJECTIONS[objection as Objection][1]}`,
  );
  return `Of the staff, ${listed(parts)}.`;
}

export interface RotaProblem {
  kind: 'unfilled' | Objection;
  /** Several only where they are unfilled and alike. */
  duties: Duty[];
  /** It asks about all the staff, so it is worked out only for those that are shown. */
  readonly sentence: string;
}

/** Each duty that is unfilled or that breaks a must, in time order. */
export const rotaProblemsOf = cached((timetable: ResolvedTimetable): RotaProblem[] => {
  const { data } = timetable;
  const { duties } = rotaOf(timetable);
  const byStaff = dutiesByStaff(duties);
  const unfilled = Array.from(Map.groupBy(byStaff.get(null) ?? [], dutyKey).values(), (alike): RotaProblem => {
    const count = alike.length > 1 ? ` (${counted(alike.length, 'duty', 'duties')})` : '';
    return {
      kind: 'unfilled',
      duties: alike,
      get sentence() {
        return `Nobody is ${dutyName(alike[0])}${count}. ${whyUnfilled(data, alike[0], byStaff)}`;
      },
    };
  });
  const broken = [...byStaff].flatMap(([person, own]) =>
    // Of two that cannot both be had, the fault is with the one that mending would take away.
    own
      .toSorted((a, b) => Number(b.pinned) - Number(a.pinned))
      .flatMap((duty, place, inTurn): RotaProblem | [] => {
        const kind = person && objectionTo(data, person, duty, inTurn.slice(0, place));
        if (!kind) return [];
        const fault = `${distinctName(data.dataset, person)} is ${dutyName(duty)}, but ${objectionText(kind)}.`;
        const stays = duty.pinned && kind !== 'unavailable' ? ' It is pinned, so mending leaves it.' : '';
        return { kind, duties: [duty], sentence: fault + stays };
      }),
  );
  return [...unfilled, ...broken].sort((a, b) => a.duties[0].from - b.duties[0].from);
});

/** The duties whose person cannot do them. */
export const brokenDutiesOf = cached(
  (timetable: ResolvedTimetable): Set<Duty> =>
    new Set(rotaProblemsOf(timetable).flatMap(({ kind, duties }) => (kind === 'unfilled' ? [] : duties))),
);

export interface RotaCounts {
  duties: number;
  unfilled: number;
  /** Those that break a must. */
  broken: number;
}

/** Null until a rota has been made. */
export function rotaCountsOf(timetable: ResolvedTimetable): RotaCounts | null {
  if (!hasRota(timetable)) return null;
  const { duties } = rotaOf(timetable);
  const broken = brokenDutiesOf(timetable).size;
  return { duties: duties.length, unfilled: duties.filter(({ staff }) => !staff).length, broken };
}
