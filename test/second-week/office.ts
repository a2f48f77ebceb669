// An exam office at work on one dataset, through the real store. Each step is steered by a few random numbers.

import { expect } from 'vitest';
import { openStore, type Store } from '../../main/store';
import { withDay } from '../../shared/dataset-edits/calendar';
import { changeCourses, merge, nextPaper, separate } from '../../shared/dataset-edits/courses';
import { addStudent, enrol, removeStudent, withdraw } from '../../shared/dataset-edits/enrolments';
import { patchOne } from '../../shared/dataset-edits/patch';
import { renameRoom, withinLayout } from '../../shared/dataset-edits/rooms';
import { arrangeAllSeats, arrangeSeats, swapSeats } from '../../shared/editing/seats';
import { withStaffTold } from '../../shared/rota/changes';
import { withDutyGiven } from '../../shared/rota/hand-changes';
import { withRota } from '../../shared/rota/make-rota';
import { hasRota, outsider, rotaOf } from '../../shared/timetable/duties';
import { changeBetween } from '../../shared/timetable/patch';
import { withAlternativeTimes, withDaysRelieved } from '../../shared/editing/alternative-times';
import { previewOf } from '../../shared/editing/preview';
import { changeRoom } from '../../shared/editing/rooms';
import { withFixedAlternative } from '../../shared/editing/fixed-alternatives';
import { type Period, periodsOf, slotsOn, startingAt } from '../../shared/model/calendar';
import { minutesOf, timeOf } from '../../shared/model/clock';
import { type Dataset, type Room, SEAT_ORDERS } from '../../shared/model/dataset';
import { type Exam, indexDataset, sharedStudents } from '../../shared/model/indexed-dataset';
import { freeName } from '../../shared/model/library';
import { withRoomIds } from '../../shared/model/room-ids';
import type { Timetable } from '../../shared/model/timetable';
import { listingsOfExam } from '../../shared/timetable/attendances';
import { withPins, withPlaces } from '../../shared/timetable/edit';
import { type ResolvedTimetable, resolveTimetable } from '../../shared/timetable/resolve';
import { withoutUnresolved } from '../../shared/timetable/unresolved';
import { mendHere, solveHere } from '../support/solving';
import { undoOrRedo } from '../support/drafts';

export type Picks = number[];

const pick = <Item>(items: readonly Item[], choice: number): Item | undefined => items[choice % items.length];

const startingAround = (period: Period, minutes: number) => startingAt(period, minutesOf(period.start ?? '') + minutes);

const fitted = (room: Room) => withinLayout(room, () => {});

/** Each gives the parts that it changes, or nothing where it does not apply. */
const DATA_EDITS = {
  enrol: ({ students, courses }, [a, b]) => ({
    courses: enrol(courses, pick(students, a).id, [pick(courses, b).code]),
  }),
  enrolLate: (dataset, [a]) =>
    addStudent(dataset, { id: freeId('L', dataset.students) }, [pick(dataset.courses, a).code]),
  drop: ({ courses }, [a, b]) => ({
    courses: withdraw(courses, pick(pick(courses, a).students, b), pick(courses, a).code),
  }),
  leave: (dataset, [a]) => dataset.students.length > 1 && removeStudent(dataset, pick(dataset.students, a).id),
  merge({ courses }, [a, b]) {
    const [lead, joining] = [pick(courses, a), pick(courses, b)];
    return lead !== joining && !lead.noExam && !joining.noExam && { courses: merge(courses, lead, joining) };
  },
  separate: ({ courses }, [a]) => ({ courses: separate(courses, new Set([pick(courses, a).code])) }),
  secondPaper({ courses }, [a]) {
    const course = pick(courses, a);
    return {
      courses: patchOne(courses, course, { extraPapers: course.extraPapers ? [] : [nextPaper(courses, course)] }),
    };
  },
  noExam({ courses }, [a]) {
    const { code, noExam } = pick(courses, a);
    return code !== courses[0].code && { courses: changeCourses(courses, new Set([code]), { noExam: !noExam }) };
  },
  length: ({ courses }, [a, b]) => ({
    courses: changeCourses(courses, new Set([pick(courses, a).code]), { minutes: pick([undefined, 60, 90, 120], b) }),
  }),
  fixDate({ courses, calendar }, [a, b]) {
    const { date, start } = pick(periodsOf(calendar), b);
    const fixedAt = date && b % 4 > 0 ? `${date} ${start}` : undefined;
    return { courses: changeCourses(courses, new Set([pick(courses, a).code]), { fixedAt }) };
  },
  usualLength: (_, [a]) => ({ usualMinutes: pick([null, 60, 90], a) }),
  alternativePolicy: ({ courses }, [a, b, c, d]) => ({
    alternativePolicy: {
      allowed: pick([true, true, undefined, false], a),
      within: pick([undefined, 'day', 'next-day', 'any'] as const, b),
      breakMinutes: pick([undefined, 0, 40], c),
      samePaper: d % 3 > 0,
      points: pick([undefined, undefined, 200], a + b),
      rules: d % 5 === 0 ? 'jcq' : undefined,
      stays: c % 2 === 0 ? [pick(courses, d).code] : undefined,
    },
  }),
  expected: ({ courses }, [a, b]) => ({ courses: patchOne(courses, pick(courses, a), { expected: b % 6 }) }),
  arrangements: ({ students, courses }, [a, b, c]) => ({
    students: patchOne(students, pick(students, a), {
      extraTimePercent: pick([undefined, 25, 50], b),
      restMinutesPerHour: pick([undefined, 10, undefined, undefined], a + b),
      separateRoom: c % 3 === 0,
      roomAtMost: pick([undefined, undefined, 1, undefined, 2], c),
      exams: c % 4 === 1 ? { [pick(courses, b).code]: { extraTimePercent: pick([0, 75], a) } } : undefined,
    }),
  }),
  addRoom: ({ rooms }, [a]) => ({
    rooms: withRoomIds([...rooms, { name: freeName('R0', rooms), seats: 1 + (a % 8) }], rooms),
  }),
  mode: ({ courses }, [a, b]) => ({
    courses: patchOne(courses, pick(courses, a), { mode: pick([undefined, 'online', 'window'] as const, b) }),
  }),
  sittings: ({ courses }, [a, b]) => ({ courses: patchOne(courses, pick(courses, a), { sittings: 1 + (b % 3) }) }),
  needs: ({ students }, [a, b]) => ({
    students: patchOne(students, pick(students, a), { needs: b % 2 === 0 ? ['computers'] : undefined }),
  }),
  roomKind: ({ rooms }, [a, b, c]) => ({
    rooms: patchOne(rooms, pick(rooms, a), {
      tags: b % 2 === 0 ? ['Computers'] : undefined,
      turnaround: pick([0, 90], c),
    }),
  }),
  removeRoom: ({ rooms }, [a]) => ({ rooms: rooms.filter((room) => room !== pick(rooms, a)) }),
  renameRoom: (dataset, [a]) =>
    dataset.rooms.length > 0 && renameRoom(dataset, pick(dataset.rooms, a), freeName('Annexe; "new"', dataset.rooms)),
  resizeRoom: ({ rooms }, [a, b]) => ({ rooms: patchOne(rooms, pick(rooms, a), { seats: 1 + (b % 8) }).map(fitted) }),
  layout({ rooms }, [a, b, c, d]) {
    const layout = { rows: 2 + (b % 3), columns: 2 + (c % 2), blocked: pick([[], ['A1'], ['A2', 'B1']], d) };
    return { rooms: patchOne(rooms, pick(rooms, a), { layout: d % 7 === 0 ? undefined : layout }).map(fitted) };
  },
  fallIll({ staff = [], calendar }, [a, b]) {
    const unavailable = [pick(periodsOf(calendar), b).id];
    return staff.length > 0 && { staff: patchOne(staff, pick(staff, a), { unavailable }) };
  },
  workingTime: ({ invigilation }, [a, b, c]) => ({
    invigilation: { ...invigilation, before: pick([0, 30], a), after: pick([0, 15], b), travel: pick([0, 60], c) },
  }),
  hire: ({ staff = [] }, [a]) => ({ staff: [...staff, { id: freeId('T', staff), chief: a % 3 === 0 }] }),
  seatOrder: (_, [a, b]) => ({ seatOrder: pick(SEAT_ORDERS, a), seatSeed: b }),
  removePeriod({ calendar }, [a]) {
    const periods = periodsOf(calendar);
    if (periods.length < 3) return false;
    if (calendar.kind === 'numbered') return { calendar: { ...calendar, count: calendar.count - 1 } };
    const { id, date } = pick(periods, a);
    return {
      calendar: withDay(
        calendar,
        date,
        slotsOn(calendar, date).filter((slot) => `${date}/${slot.id}` !== id),
      ),
    };
  },
  shiftPeriod({ calendar }, [a]) {
    const { id, date } = pick(periodsOf(calendar), a);
    const shifted = (slot) =>
      `${date}/${slot.id}` === id ? { ...slot, start: timeOf(minutesOf(slot.start) + 5) } : slot;
    return !!date && { calendar: withDay(calendar, date, slotsOn(calendar, date).map(shifted)) };
  },
} satisfies Record<string, (dataset: Dataset, picks: Picks) => Partial<Dataset> | false>;

function freeId(prefix: string, students: readonly { id: string }[]): string {
  let number = 1;
  while (students.some(({ id }) => id === prefix + number)) number++;
  return prefix + number;
}

const DRAFT_EDITS = {
  move: (timetable, exam, [, b]) => previewOf(timetable, [{ exam, period: pick(timetable.data.periods, b) }]).after,
  pin: (timetable, exam) => withPins(timetable, [exam], !timetable.placed.get(exam)?.pinned),
  takeOut: (timetable, exam) => withPlaces(timetable, new Map([[exam, null]])),
  changeRoom(timetable, exam, [, b]) {
    const { period, rooms } = listingsOfExam(timetable, exam)[0];
    const to = pick(timetable.data.rooms, b);
    return rooms.length > 0 && to !== rooms[0].room && changeRoom(timetable, { exam, period }, rooms[0].room, to);
  },
  swapSeats(timetable, exam, [, b, c]) {
    const stay = listingsOfExam(timetable, exam)[0].rooms.find(({ seats }) => seats.length > 0);
    return !!stay && swapSeats(timetable, stay, pick(stay.seats, b).number, 1 + (c % stay.room.seats));
  },
  arrangeAllSeats: (timetable) => arrangeAllSeats(timetable),
  arrangeSeats(timetable, exam) {
    const [stay] = listingsOfExam(timetable, exam)[0].rooms;
    return !!stay && arrangeSeats(timetable, stay);
  },
  alternative: (timetable, exam, [, b, c, d]) =>
    exam.students.length > 0 &&
    withFixedAlternative(timetable, pick(exam.students, b), exam, {
      period: startingAround(pick(timetable.data.periods, c), pick([0, 0, -25, 50], b + d)),
      room: exam.mode === 'room' ? pick([null, ...timetable.data.rooms], d) : null,
      note: pick(['', 'Away'], d),
    }),
  rejoin(timetable, _exam, [a]) {
    const alternative = pick([...timetable.alternatives.keys()], a);
    return !!alternative && withFixedAlternative(timetable, alternative.student, alternative.exam, null);
  },
  moveOntoAnother(timetable, exam, [, b]) {
    const other = pick([...sharedStudents(timetable.data, exam).keys()], b);
    const period = other && timetable.periodOf[other.index];
    return !!period && withAlternativeTimes(previewOf(timetable, [{ exam, period }]).after, exam.students);
  },
  rota: (timetable, _exam, [, b]) => !!timetable.data.dataset.staff && withRota(timetable, pick(['anew', 'mend'], b)),
  giveDuty(timetable, _exam, [a, b]) {
    const [duty, to] = [pick(rotaOf(timetable).duties, a), pick(timetable.data.dataset.staff ?? [], b)];
    return !!duty && !!to && withDutyGiven(timetable, duty, to);
  },
  nameOvernight(timetable, _exam, [a]) {
    const duty = pick(
      rotaOf(timetable).duties.filter(({ overnight }) => overnight),
      a,
    );
    return !!duty && withDutyGiven(timetable, duty, outsider('A parent'));
  },
  staffTold: (timetable) => hasRota(timetable) && withStaffTold(timetable),
  relieve: (timetable) => withDaysRelieved(timetable, [...timetable.data.students.keys()]),
  noted: (timetable) => withoutUnresolved(timetable),
} satisfies Record<string, (timetable: ResolvedTimetable, exam: Exam, picks: Picks) => ResolvedTimetable | false>;

const OTHER_STEPS = ['mend', 'generate', 'publish', 'undo', 'redo', 'restart'] as const;
export type StepName = keyof typeof DATA_EDITS | keyof typeof DRAFT_EDITS | (typeof OTHER_STEPS)[number];

export const STEPS = [...Object.keys(DATA_EDITS), ...Object.keys(DRAFT_EDITS), ...OTHER_STEPS] as StepName[];

/** All that Undo must bring back. */
interface State {
  dataset: Dataset;
  drafts: [number, Timetable][];
}

export class Office {
  private store: Store;
  private readonly id: number;
  private readonly past: State[] = [];
  private future: State[] = [];
  /** The version last published, as it is now read. */
  private publishedId?: number;

  constructor(
    private readonly folder: string,
    dataset: Dataset,
    first: Timetable,
  ) {
    this.store = openStore(folder);
    this.id = this.store.datasets.create(
      this.store.institutions.create({ name: 'Testville' }).id,
      'Spring',
      dataset,
    ).id;
    this.store.timetables.create(this.id, { name: 'First', timetable: first });
  }

  private state(): State {
    const drafts = this.store.timetables.list(this.id).filter(({ version }) => version === null);
    return {
      dataset: this.store.datasets.open(this.id).dataset,
      drafts: drafts.map(({ id }) => [id, this.store.timetables.open(id).timetable]),
    };
  }

  /** The newest draft, with today's data. */
  draft(): ResolvedTimetable {
    const { dataset, drafts } = this.state();
    return resolveTimetable(indexDataset(dataset), drafts[0][1]);
  }

  published(): ResolvedTimetable | undefined {
    const stored = this.publishedId && this.store.timetables.open(this.publishedId);
    return stored ? resolveTimetable(indexDataset(stored.frozen!), stored.timetable) : undefined;
  }

  async take(name: StepName, picks: Picks): Promise<void> {
    const before = this.state();
    if (name === 'undo' || name === 'redo') return this.undoOrRedo(name, before);
    const last = this.store.undo.state(this.id).undo?.id;
    await this.change(name, picks, before);
    if (this.store.undo.state(this.id).undo?.id === last) return expect(this.state()).toEqual(before);
    this.past.push(before);
    this.future = [];
  }

  private undoOrRedo(direction: 'undo' | 'redo', before: State): void {
    const [from, to] = direction === 'undo' ? [this.past, this.future] : [this.future, this.past];
    if (from.length === 0) return;
    undoOrRedo(this.store, this.id, direction);
    to.push(before);
    expect(this.state()).toEqual(from.pop());
  }

  private async change(name: StepName, picks: Picks, { dataset, drafts: [[draftId]] }: State): Promise<void> {
    const { datasets, timetables } = this.store;
    const draft = this.draft();
    if (name in DATA_EDITS) {
      const parts = DATA_EDITS[name](dataset, picks);
      if (parts) datasets.update(this.id, datasets.open(this.id).revision, name, parts);
    } else if (name in DRAFT_EDITS) {
      const edited = DRAFT_EDITS[name](draft, pick(draft.data.exams, picks[0]), picks);
      if (!edited) return;
      const guards = {
        revision: timetables.revisionOf(draftId),
        datasetRevision: this.store.datasets.open(this.id).revision,
      };
      timetables.update(draftId, { ...changeBetween(draft.stored, edited.stored), ...guards, label: name });
      expect(timetables.open(draftId).timetable).toEqual(edited.stored);
    } else if (name === 'mend' || name === 'generate') {
      const timetable = await (name === 'mend'
        ? mendHere(draft.data, draft.stored)
        : solveHere(draft.data, { goal: name, from: draft.stored, steps: 3000, attempts: 3 }));
      timetables.create(this.id, { name, timetable });
    } else if (name === 'publish') this.publishedId = timetables.publish(draftId).id;
    else {
      await this.store.close();
      this.store = openStore(this.folder);
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.store.close();
  }
}
