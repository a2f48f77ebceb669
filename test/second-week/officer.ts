// An officer through a term and into the next. Each step is done to the real store, and noted in the plain record.

import { expect } from 'vitest';
import { writeHandOver } from '../../main/hand-over/write';
import type { Store } from '../../main/store';
import { changeCourses, merge, separate } from '../../shared/dataset-edits/courses';
import { addStudent, enrol, withdraw } from '../../shared/dataset-edits/enrolments';
import { nextTerm } from '../../shared/dataset-edits/next-term';
import { patchOne } from '../../shared/dataset-edits/patch';
import { renameRoom } from '../../shared/dataset-edits/rooms';
import type { DatedCalendar } from '../../shared/model/calendar';
import type { Dataset } from '../../shared/model/dataset';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { verdictOf } from '../../shared/rules/verdict';
import { resolveTimetable } from '../../shared/timetable/resolve';
import { open } from '../main/importing/open-wizard';
import { openFile, storeIn } from '../main/store/example';
import { mendHere, solveHere } from '../support/solving';
import { daysLater, inWords, type Must, type Person, type Policy, type Said, type Time, type Tracked } from './record';
import { CODES, csv, IDS, LEAVING, patternOf, person, pick, ruleOf, STARTS, TIMED, tracked, WINDOW } from './term';

export class Officer {
  said: Said = {
    students: Object.fromEntries(IDS.map((id) => [id, person()])),
    exams: Object.fromEntries(CODES.map((code) => [code, { minutes: tracked(90), reading: 0 }])),
    rooms: ['Main Hall', 'Old Gym'].map((name) => ({ listedAs: name, name, seats: tracked(4), away: [] })),
    enrolments: tracked([]),
    musts: [],
    undecided: [],
  };
  /** The numbers of the versions that she has published this term. */
  versions: number[] = [];
  private store: Store = storeIn();
  private id: number;
  private backup?: { name: string; said: Said };

  constructor(seed: number) {
    const calendar: DatedCalendar = {
      kind: 'dated',
      firstDate: '2027-05-10',
      lastDate: '2027-05-15',
      weekend: [0],
      pattern: patternOf(STARTS[0]),
      exceptions: [],
    };
    const institution = this.store.institutions.create({ name: 'Testville' });
    this.id = this.store.datasets.create(institution.id, 'Summer', { calendar }).id;
    this.enrolAfresh(seed);
    this.import('rooms', this.roomFile());
    this.import('exams', this.examFile(CODES));
    this.said.exams[WINDOW] = { minutes: tracked(240), reading: 0, work: 120 };
    this.changeExam(WINDOW, { mode: 'window', minutes: 240 });
  }

  get dataset(): Dataset {
    return this.store.datasets.open(this.id).dataset;
  }

  private get calendar() {
    return this.dataset.calendar as DatedCalendar;
  }

  private get draftId() {
    return this.store.timetables.list(this.id).find(({ version }) => version === null)?.id;
  }

  /** The newest draft, with today's data. */
  draft() {
    const { draftId } = this;
    return draftId && resolveTimetable(indexDataset(this.dataset), this.store.timetables.open(draftId).timetable);
  }

  private edit(change: (dataset: Dataset) => Partial<Dataset>) {
    const { dataset, revision } = this.store.datasets.open(this.id);
    this.store.datasets.update(this.id, revision, 'Edit', change(dataset));
  }

  private changeExam(code: string, changes) {
    this.edit(({ courses }) => ({ courses: changeCourses(courses, new Set([code]), changes) }));
  }

  private changeStudent(id: string, changes) {
    const chosen = (students) => students.find((each) => each.id === id);
    this.edit(({ students }) => ({ students: patchOne(students, chosen(students), changes) }));
  }

  private roomNamed = ({ rooms }: Dataset, name: string) => rooms.find((room) => room.name === name)!;

  private import(kind, text: string) {
    this.edit((dataset) => {
      const { parts, figures, problem, sheets } = open(kind, text, dataset).revise({ mode: 'replace' });
      if (!figures) throw new Error(`${problem ?? sheets[0].questions[0]?.text}\n${text}`);
      return parts;
    });
  }

  private roomFile = () =>
    csv([['Room', 'Exam seats'], ...this.said.rooms.map(({ listedAs, seats }) => [listedAs, seats.inFile])]);

  private examFile = (codes: string[]) =>
    csv([['Exam code', 'Duration (minutes)'], ...codes.map((code) => [code, this.said.exams[code].minutes.inFile])]);

  /** What the registry adds or drops is added or dropped. All else stays as she has it. */
  private exportOf(inFile: string[]) {
    const { value, inFile: before } = this.said.enrolments;
    const stays = (each: string) => inFile.includes(each) || !before.includes(each);
    const added = inFile.filter((each) => !before.includes(each));
    this.said.enrolments = { value: [...new Set([...value.filter(stays), ...added])], inFile };
    this.import('enrolments', csv([['Student ID', 'Exam code'], ...inFile.map((each) => each.split(' '))]));
  }

  private enrolAfresh(seed: number) {
    const own = (at: number) => [pick(CODES, at), pick(CODES, at + 1 + ((seed >> at) % 2))];
    this.exportOf(IDS.flatMap((id, at) => own(at).map((code) => `${id} ${code}`)));
  }

  /** A file's new value replaces one that she left alone. Against one of her own, it is hers to decide. */
  private fileSays(own: Tracked<number>, value: number, what: string) {
    if (value === own.inFile) return;
    this.decided(what);
    if (own.value === own.inFile) own.value = value;
    else if (own.value !== value) this.said.undecided.push(what);
    own.inFile = value;
  }

  private decided(what: string) {
    this.said.undecided = this.said.undecided.filter((each) => each !== what);
  }

  private someTime(choice: number): Time {
    const day = daysLater(this.calendar.firstDate, choice % 5);
    const [morning, afternoon] = this.calendar.pattern.map(({ start }) => start);
    return pick<Time>(
      [
        { dates: [day, day] },
        { dates: [day, daysLater(day, 1)] },
        { dates: [day, day], hours: ['12:00', '15:00'] },
        { dates: [day, day], start: afternoon },
        { weekday: 'Saturday' },
        { weekday: 'Friday', hours: ['10:45', '14:15'] },
        { start: morning },
      ],
      choice,
    );
  }

  private setMusts(musts: Must[]) {
    this.said.musts = musts;
    this.edit(({ rules }) => ({ rules: [...rules.filter(({ must }) => !must), ...musts.map(ruleOf)] }));
  }

  private get lateIds() {
    return Object.keys(this.said.students).filter((id) => !IDS.includes(id));
  }

  readonly steps: Record<string, (picks: number[]) => unknown> = {
    enrol: ([a, b]) => {
      const [id, code] = [pick(IDS, a), pick([...TIMED, WINDOW], b)];
      this.said.enrolments.value = [...new Set(this.said.enrolments.value).add(`${id} ${code}`)];
      this.edit(({ courses }) => ({ courses: enrol(courses, id, [code]) }));
    },
    enrolLate: ([a]) => {
      const [id, code] = [`800020${this.lateIds.length}`, pick(TIMED, a)];
      this.said.students[id] = person();
      this.said.enrolments.value = [...this.said.enrolments.value, `${id} ${code}`];
      this.edit((dataset) => addStudent(dataset, { id }, [code]));
    },
    drop: ([a]) => {
      const { enrolments } = this.said;
      const [id, code] = pick(enrolments.value, a).split(' ');
      const left = enrolments.value.filter((each) => each !== `${id} ${code}`);
      if (!left.some((each) => each.endsWith(code))) return;
      enrolments.value = left;
      this.edit(({ courses }) => ({ courses: withdraw(courses, id, code) }));
    },
    newerExport: ([a, b, c]) => {
      const { inFile, value } = this.said.enrolments;
      const gone = pick(inFile, a);
      const left = inFile.filter((each) => each !== gone);
      const isSpare = gone.split(' ').every((part) => left.some((each) => each.includes(part) && value.includes(each)));
      this.exportOf([...new Set(isSpare ? left : inFile).add(`${pick(IDS, b)} ${pick([...TIMED, WINDOW], c)}`)]);
    },
    examWithdrawn: () => {
      const left = this.said.enrolments.inFile.filter((each) => !each.endsWith(LEAVING));
      if (IDS.every((id) => left.some((each) => each.startsWith(id)))) this.exportOf(left);
    },
    newerExamList: ([a, b]) => {
      const code = pick(TIMED, a);
      this.fileSays(this.said.exams[code].minutes, pick([60, 90, 120], b), code);
      this.import('exams', this.examFile(TIMED));
    },
    newerRoomList: ([a, b]) => {
      const { seats, listedAs } = pick(this.said.rooms, a);
      this.fileSays(seats, pick([3, 4, 6], b), listedAs);
      this.import('rooms', this.roomFile());
    },
    newerExtraTime: ([a, b]) => {
      // One student's extra time comes in words, on another sheet.
      const listed = IDS.toSpliced(2, 1);
      const id = pick(listed, a);
      this.fileSays(this.said.students[id].percent, pick([25, 50], b), id);
      const rows = listed.map((each) => [each, `${this.said.students[each].percent.inFile}%`]);
      this.import('students', csv([['Student ID', 'Extra time'], ...rows]));
    },
    arrangementInWords: ([a]) => {
      const [id, words, meaning] = pick<[string, string, Partial<Person>?]>(
        [
          [IDS[0], 'one exam a day', { oneADay: true }],
          [IDS[1], 'no mornings', { noMornings: true }],
          [IDS[2], '30 minutes extra time', { extraMinutes: 30 }],
          [IDS[3], 'more time in essay papers'],
        ],
        a,
      );
      if (!meaning && !this.said.asked) Object.assign(this.said, { asked: true }).undecided.push(words);
      Object.assign(this.said.students[id], meaning);
      const rows = [
        ['Student ID', 'Arrangements'],
        [id, words],
      ];
      this.edit((dataset) => open('students', csv(rows), dataset).parts);
    },
    settleQuestions: () => {
      this.said.undecided = [];
      this.edit(({ questions = [] }) => ({ questions: questions.map((each) => ({ ...each, answered: true })) }));
    },
    extraTime: ([a, b]) => {
      const [id, value] = [pick(IDS, a), pick([10, 25, 50], b)];
      this.decided(id);
      this.said.students[id].percent.value = value;
      this.changeStudent(id, { extraTimePercent: value });
    },
    length: ([a, b]) => {
      const [code, minutes] = [pick(TIMED, a), pick([60, 75, 120], b)];
      this.decided(code);
      this.said.exams[code].minutes.value = minutes;
      this.changeExam(code, { minutes });
    },
    readingTime: ([a]) => {
      this.said.exams[pick(TIMED, a)].reading = 15;
      this.changeExam(pick(TIMED, a), { readingMinutes: 15 });
    },
    barStudent: ([a, b]) => {
      const id = pick(IDS.slice(2), a);
      this.said.students[id].away = [this.someTime(b)];
      this.changeStudent(id, { unavailable: this.said.students[id].away.map(inWords) });
    },
    closeRoom: ([a, b]) => {
      const room = Object.assign(pick(this.said.rooms, a), { away: [this.someTime(b)] });
      const unavailable = room.away.map(inWords);
      this.edit((dataset) => ({ rooms: patchOne(dataset.rooms, this.roomNamed(dataset, room.name), { unavailable }) }));
    },
    renameRoom: ([a]) => {
      const room = pick(this.said.rooms, a);
      this.edit((dataset) => renameRoom(dataset, this.roomNamed(dataset, room.name), (room.name += ' North')));
    },
    resizeRoom: ([a, b]) => {
      const [room, seats] = [pick(this.said.rooms, a), pick([2, 5], b)];
      this.decided(room.listedAs);
      room.seats.value = seats;
      this.edit((dataset) => ({ rooms: patchOne(dataset.rooms, this.roomNamed(dataset, room.name), { seats }) }));
    },
    addMust: ([a, b, c]) => {
      const [exam, other] = [pick([...TIMED, LEAVING], a), pick([...TIMED, LEAVING], a + 1)];
      const time = this.someTime(c);
      const onlyAt = time.hours ? { ...time, hours: undefined } : time;
      const must = pick<Must>([{ apart: [exam, other] }, { exam, notAt: time }, { exam, onlyAt }], b);
      this.setMusts([...this.said.musts.slice(-1), must]);
    },
    policy: ([a, b, c]) => {
      const within = pick<Policy['within']>([undefined, 'day', 'next-day', 'any'], a);
      const alternativePolicy = { allowed: c % 5 > 0, within, breakMinutes: pick([0, 15, 45], b) };
      this.said.policy = { ...alternativePolicy };
      this.edit(() => ({ alternativePolicy }));
    },
    fixTogether: (picks) => {
      const [a, b, c] = picks;
      const day = daysLater(this.calendar.firstDate, (a + b) % 4);
      const onlyAt: Time = { dates: [day, day], start: pick(this.calendar.pattern, c).start };
      this.setMusts([a, a + 1].map((at) => ({ exam: pick(TIMED, at), onlyAt })));
      if (!this.said.policy) this.steps.policy(picks);
    },
    deleteMust: () => this.setMusts(this.said.musts.slice(1)),
    mergeCodes: async ([a]) => {
      const [lead, joining] = [pick(TIMED, a), pick(TIMED, a + 1)];
      const course = (code: string) => this.dataset.courses.find((each) => each.code === code)!;
      this.edit(({ courses }) => ({ courses: merge(courses, course(lead), course(joining)) }));
      await this.steps.generate([]);
      const isKeptApart = this.said.musts.some((must) => 'apart' in must && must.apart.join() === `${lead},${joining}`);
      if (isKeptApart) expect(verdictOf(this.draft()).complete).toBe(false);
      this.edit(({ courses }) => ({ courses: separate(courses, new Set([joining])) }));
    },
    moveCalendar: ([a]) => {
      const { calendar } = this;
      const [firstDate, lastDate] = [calendar.firstDate, calendar.lastDate].map((date) =>
        daysLater(date, pick([7, 1], a)),
      );
      this.edit(() => ({ calendar: { ...calendar, firstDate, lastDate } }));
    },
    retimeCalendar: ([a]) => this.edit(() => ({ calendar: { ...this.calendar, pattern: patternOf(pick(STARTS, a)) } })),
    generate: async () => {
      const timetable = await solveHere(indexDataset(this.dataset), { steps: 1000, attempts: 2 });
      this.store.timetables.create(this.id, { name: 'Generated', timetable });
    },
    mend: async (picks) => {
      const draft = this.draft();
      if (!draft) return this.steps.generate(picks);
      this.store.timetables.create(this.id, { name: 'Mended', timetable: await mendHere(draft.data, draft.stored) });
    },
    publish: () => this.draftId && this.versions.push(this.store.timetables.publish(this.draftId).version!),
    backUp: async () => {
      await this.store.backups.create();
      const { name } = this.store.backups.state().backups.find(({ reason }) => reason === 'manual')!;
      this.backup = { name, said: structuredClone(this.said) };
    },
    restore: async (picks) => {
      if (!this.backup) return this.steps.backUp(picks);
      await this.store.backups.restore(this.backup.name);
      this.said = structuredClone(this.backup.said);
    },
    nextTerm: ([a]) => {
      const days = 7 * 30;
      const choices = { firstDate: daysLater(this.calendar.firstDate, days), datedRules: true, arrangements: true };
      const { institutionId } = this.store.datasets.summary(this.id);
      this.id = this.store.datasets.create(institutionId, 'Next', nextTerm(this.dataset, choices).dataset).id;
      [this.versions, this.backup] = [[], undefined];
      const { students, rooms, musts } = this.said;
      for (const each of [...Object.values(students), ...rooms]) each.away = each.away.filter(({ dates }) => !dates);
      for (const time of new Set(musts.flatMap((must) => Object.values<Time>(must))))
        time.dates &&= [daysLater(time.dates[0], days), daysLater(time.dates[1], days)];
      this.said.enrolments = tracked([]);
      this.enrolAfresh(a);
    },
    handOver: async () => {
      const bytes = await writeHandOver(this.store, this.store.datasets.summary(this.id).institutionId, this.id);
      [this.store, this.backup] = [storeIn(), undefined];
      this.store.institutions.create({ name: 'Testville' });
      [this.id] = (await openFile(this.store, bytes)).datasetIds;
    },
  };
}
