import { expect, test } from 'vitest';
import { csvOf } from '../../../main/exporting/csv';
import { readDuties } from '../../../main/importing/command-line/read-duties';
import { formatsFor } from '../../../shared/format/formats';
import { type IndexedDataset, indexDataset } from '../../../shared/model/indexed-dataset';
import { dutyTable } from '../../../shared/reports/lists';
import { staffNoticesSinceTold, withStaffTold } from '../../../shared/rota/changes';
import { withEarlierRota } from '../../../shared/rota/earlier-rota';
import { takersOf, withDutyGiven } from '../../../shared/rota/hand-changes';
import { loadsOf, minutesOn } from '../../../shared/rota/loads';
import { withRota } from '../../../shared/rota/make-rota';
import { rotaCountsOf, rotaProblemsOf } from '../../../shared/rota/objections';
import { verdictOf } from '../../../shared/rules/verdict';
import { seat } from '../../../shared/seating/seat';
import { outsider, rotaOf } from '../../../shared/timetable/duties';
import { type ResolvedTimetable, resolveTimetable } from '../../../shared/timetable/resolve';
import { dutyText, toldDutyText } from '../../../shared/wording/duties';
import { rowsOf, textOf } from '../../support/documents';
import { at, days, example, type Exams, type GivenParts, people } from '../../support/examples';
import { contextOf } from '../../support/reports';

const staffOf = (count: number, more = {}) => people('T', count).map((id) => ({ id, ...more }));
const dataOf = (exams: Exams, parts: GivenParts = {}) =>
  example(exams, {
    calendar: days(2, ['09:00', '13:30']),
    rooms: [
      { name: 'Hall', seats: 99 },
      { name: 'Annexe', seats: 99 },
    ],
    usualMinutes: 120,
    staff: staffOf(6),
    ...parts,
  });

/** Each alternative time is a student, an exam, a period's index, a room and perhaps a start. */
function timetableOf(data: IndexedDataset, places, ...times: [string, string, number, string, string?][]) {
  const alternativeTimes = times.map(([student, exam, period, room, start], place) => ({
    ...{ student, exam, period: data.periods[period].id, start },
    ...{ room, seat: 99 - place, note: '', fixed: true },
  }));
  return seat(data, at(data, places), resolveTimetable(data, { placements: [], alternativeTimes }));
}

/** `09:00-11:00 Hall chief`, with any students. */
const lines = (timetable: ResolvedTimetable) =>
  dutyTable(timetable).rows.map(([, , start, end, room, role, , students]) =>
    [`${start}-${end}`, room, role, students].filter(Boolean).join(' '),
  );
const who = (timetable: ResolvedTimetable) => rotaOf(timetable).duties.map(({ staff }) => staff?.id);
const told = (timetable: ResolvedTimetable) =>
  staffNoticesSinceTold(timetable).map(({ staff, lost, gained }) => `${staff.id} -${lost.length} +${gained.length}`);
const printed = ({ data, stored }: ResolvedTimetable) => contextOf(data.dataset, { timetable: stored });
const slipOf = (timetable: ResolvedTimetable, id: string) =>
  textOf({ ...printed(timetable), choices: { staff: [id] } }, 'dutySlips');

const CLASH = { A: ['a', 'x', 'y'], B: ['b', 'x', 'y'] };
const TOGETHER = { A: [0, 'Hall'], B: [0, 'Annexe'] };
const supervisors = (timetable: ResolvedTimetable) => lines(timetable).filter((line) => line.includes('supervisor'));

test('a student who waits for the afternoon is supervised, on the chart, the slips and the timesheet', () => {
  const made = withRota(timetableOf(dataOf(CLASH), TOGETHER, ['x', 'B', 1, 'Annexe'], ['y', 'B', 1, 'Annexe']), 'anew');
  expect(supervisors(made)).toEqual(['11:00-13:30 supervisor x; y']);
  expect(rotaCountsOf(made)).toEqual({ duties: 4, unfilled: 0, broken: 0 });
  expect(textOf(printed(made), 'dutyChart')).toContain('Supervisor for students x and y');
  expect(textOf(printed(made), 'dutySlips')).toMatch(/Students to supervise.* x .*11:00–13:30 Hall Annexe/s);
  const supervisor = who(made)[2];
  expect(rowsOf(printed(made), 'supervision').map(({ Supervisor }) => Supervisor)).toEqual([supervisor, supervisor]);
  expect(textOf(printed(made), 'covers')).toMatch(new RegExp(`Hand over to.*13:30\\. ${supervisor}`, 's'));
  expect(rowsOf(printed(made), 'timesheet')).toContainEqual(expect.objectContaining({ Supervisor: 1, Hours: 2.5 }));
});

test('students who have seen each other’s papers wait apart, and so do more than one person can watch', () => {
  const crossed = timetableOf(dataOf(CLASH), TOGETHER, ['x', 'B', 1, 'Annexe'], ['y', 'A', 1, 'Hall']);
  const many = timetableOf(
    dataOf(CLASH, { invigilation: { per: 1 } }),
    TOGETHER,
    ['x', 'B', 1, 'Annexe'],
    ['y', 'B', 1, 'Annexe'],
  );
  for (const timetable of [crossed, many])
    expect(supervisors(timetable)).toEqual(['11:00-13:30 supervisor x', '11:00-13:30 supervisor y']);
});

test('a supervisor keeps the duty when the first of their students no longer needs one', () => {
  const made = withRota(timetableOf(dataOf(CLASH), TOGETHER, ['x', 'B', 1, 'Annexe'], ['y', 'B', 1, 'Annexe']), 'anew');
  const without = resolveTimetable(dataOf({ A: ['a', 'y'], B: ['b', 'y'] }), made.stored);
  expect([supervisors(without), who(without)]).toEqual([['11:00-13:30 supervisor y'], who(made)]);
});

test('an office may have a chief only where there is a team', () => {
  const made = timetableOf(
    dataOf({ A: people('a', 40), B: ['b'] }, { staff: staffOf(3, { chief: true }), invigilation: { chiefFrom: 2 } }),
    TOGETHER,
  );
  expect(lines(made)).toEqual([
    '09:00-11:00 Hall chief',
    '09:00-11:00 Hall invigilator',
    '09:00-11:00 Annexe invigilator',
  ]);
});

test('a break before one of the calendar’s periods has a supervisor, and that period’s duties begin when it does', () => {
  const data = dataOf({ A: ['x'], B: ['x'] }, { calendar: days(1, ['09:00', '11:15']) });
  expect(lines(timetableOf(data, TOGETHER, ['x', 'B', 1, 'Hall']))).toEqual([
    '09:00-11:00 Hall invigilator',
    '11:00-11:15 supervisor x',
    '11:15-13:15 Hall invigilator',
  ]);
});

test('a student who goes first is supervised until the others begin', () => {
  expect(supervisors(timetableOf(dataOf({ A: ['a', 'x'] }), { A: 1 }, ['x', 'A', 0, 'Hall']))).toEqual([
    '11:00-13:30 supervisor x',
  ]);
});

test('an office that sets another paper supervises nobody, and one without a rota is asked for nothing', () => {
  const otherPaper = dataOf({ A: ['a', 'x'] }, { alternativePolicy: { samePaper: false } });
  expect(supervisors(timetableOf(otherPaper, { A: 0 }, ['x', 'A', 2, 'Hall']))).toEqual([]);
  const noRota = timetableOf(dataOf({ A: ['a', 'x'] }, { staff: undefined }), { A: 0 }, ['x', 'A', 2, 'Hall']);
  expect([verdictOf(noRota).complete, rotaCountsOf(noRota)]).toEqual([true, null]);
});

test('overnight supervision waits for a name, keeps it, and is on a slip but in nobody’s hours', () => {
  const data = dataOf({ A: ['a', 'x'], B: ['b', 'x'] });
  const made = withRota(timetableOf(data, { A: [1, 'Hall'], B: [1, 'Annexe'] }, ['x', 'B', 2, 'Hall']), 'anew');
  const [
    {
      duties: [night],
      sentence,
    },
    ...others
  ] = rotaProblemsOf(made);
  expect([sentence, others]).toEqual([
    'Nobody is overnight supervisor for student x (B) from Mon 11 Jan 15:30 until Tue 12 Jan 09:00. Name someone, such as a parent or one of the staff.',
    [],
  ]);
  const named = withRota(withDutyGiven(made, night, outsider('Mrs Green')), 'anew');
  expect(rotaProblemsOf(named)).toEqual([]);
  expect(textOf(printed(named), 'dutySlips')).toMatch(/Mrs Green.*Overnight supervisor for student x/s);
  expect(slipOf(named, 'Mrs Green')).toMatch(/lasts until Tue,? 12 Jan, 09:00\.(?!.*Each duty)/s);
  expect(textOf(printed(named), 'timesheet')).not.toContain('Green');
  const byStaff = withDutyGiven(made, night, data.dataset.staff![0]);
  expect(loadsOf(byStaff).map(({ duties }) => minutesOn(duties))).toEqual(
    loadsOf(made).map(({ duties }) => minutesOn(duties)),
  );
});

const STRAIGHT_AFTER: [string, string, number, string, string] = ['x', 'B', 0, 'Hall', '11:15'];
const chiefs = (parts: GivenParts = {}) =>
  dataOf({ A: ['x', ...people('a', 40)], B: ['b', 'x'] }, { staff: staffOf(6, { chief: true }), ...parts });

test('those in a room stay on through the break for a paper straight after, with no second chief', () => {
  const made = withRota(timetableOf(chiefs(), TOGETHER, STRAIGHT_AFTER), 'anew');
  expect(lines(made)).toEqual(['09:00-13:15 Hall chief x', '09:00-11:00 Hall invigilator', '09:00-11:00 Annexe chief']);
  expect(textOf(printed(made), 'covers')).toContain(`Chief ${who(made)[0]} (stays on)`);
});

test('the invigilator who keeps a student through a break is told so, and is named as their supervisor', () => {
  const made = withRota(timetableOf(chiefs(), TOGETHER, STRAIGHT_AFTER), 'anew');
  expect(slipOf(made, who(made)[0]!)).toMatch(/Students to supervise.* x .*11:00–11:15/s);
  expect(slipOf(made, who(made)[1]!)).not.toContain('Students to supervise');
  expect(rowsOf(printed(made), 'supervision')[0].Supervisor).toBe(`${who(made)[0]} (stays on)`);
});

test('an invigilator is told when there is one more student to keep through a break, and a duty list remembers them', () => {
  const made = withRota(timetableOf(chiefs(), TOGETHER, STRAIGHT_AFTER), 'anew');
  const duties = readDuties({ name: 'duties.csv', bytes: Buffer.from(csvOf(dutyTable(made))) }, made.data);
  expect(told(withEarlierRota(made, duties))).toEqual([]);
  const [notice, ...others] = staffNoticesSinceTold(
    withStaffTold(
      made,
      duties.map((duty) => ({ ...duty, students: [] })),
    ),
  );
  expect([notice.staff.id, others]).toEqual([who(made)[0], []]);
  expect(toldDutyText(formatsFor('en-GB'), notice.gained[0])).toContain('Chief, keeping student x between papers');
});

test('mending gives a new paper straight after to the chief who is there, as does the officer’s first choice', () => {
  const data = chiefs();
  const before = withRota(timetableOf(data, TOGETHER), 'anew');
  const { alternativeTimes, placements } = timetableOf(data, TOGETHER, STRAIGHT_AFTER).stored;
  const changed = resolveTimetable(data, { ...before.stored, alternativeTimes, placements });
  expect(told(withRota(changed, 'mend'))).toEqual([`${who(before)[0]} -1 +1`]);

  const [
    {
      duties: [later],
    },
  ] = rotaProblemsOf(changed);
  const present = takersOf(changed, later).find(({ staff }) => staff.id === who(before)[0])!;
  expect(present).toMatchObject({ objection: null, inReturn: undefined });
  expect(lines(withDutyGiven(changed, later, present.staff))[0]).toBe('09:00-13:15 Hall chief x');
});

test('where two papers overlap in a room, staff stay on only if they are enough for everyone who is writing', () => {
  const overlapping = (per: number) => {
    const data = dataOf(
      { A: { students: people('a', 3), minutes: 150 }, B: ['b'] },
      { calendar: days(1, ['09:00+150', '11:00']), invigilation: { per } },
    );
    return lines(withRota(timetableOf(data, { A: [0, 'Hall'], B: [1, 'Hall'] }), 'anew'));
  };
  expect(overlapping(4)).toEqual(['09:00-13:00 Hall invigilator']);
  expect(overlapping(3)).toEqual(['09:00-11:30 Hall invigilator', '11:00-13:00 Hall invigilator']);
});

test('where nobody can stay for both papers, another takes over', () => {
  const staff = [
    { id: 'Early', unavailable: ['11:30-18:00'] },
    { id: 'Late', unavailable: ['08:00-10:00'] },
  ];
  const data = dataOf({ A: ['x'], B: ['x'] }, { staff });
  const made = withRota(timetableOf(data, { A: [0, 'Hall'], B: [0, 'Annexe'] }, STRAIGHT_AFTER), 'anew');
  expect([lines(made), who(made)]).toEqual([
    ['09:00-11:00 Hall invigilator', '11:00-13:15 Hall invigilator x'],
    ['Early', 'Late'],
  ]);
});

test('a rota stored before staff stayed on keeps the same people on the same duties, even when mended', () => {
  const data = dataOf({ A: ['x'], B: ['x'] });
  const bare = timetableOf(data, { A: [0, 'Hall'], B: [0, 'Annexe'] }, ['x', 'B', 0, 'Hall', '11:00']);
  for (const staff of ['T1', 'T2']) {
    const first = { staff: 'T1', period: data.periods[0].id, room: 'Hall', role: 'invigilator' as const };
    const old = resolveTimetable(data, { ...bare.stored, duties: [first, { ...first, staff, start: '11:00' }] });
    for (const timetable of [old, withRota(old, 'mend')])
      expect([lines(timetable), who(timetable), told(timetable)]).toEqual([
        ['09:00-11:00 Hall invigilator', '11:00-13:00 Hall invigilator'],
        ['T1', staff],
        [],
      ]);
  }
});

const BACK_TO_BACK = { calendar: days(1, ['09:00', '11:00']), staff: [{ id: 'T1' }, { id: 'T2', share: 0.2 }] };
const APART = { A: [0, 'Hall'], B: [1, 'Annexe'] };

test('nobody is on two campuses without time to travel, unless the office allows none', () => {
  const rooms = ['Hall', 'Annexe'].map((name) => ({ name, seats: 5, campus: `${name} campus` }));
  const made = (invigilation) =>
    withRota(timetableOf(dataOf({ A: ['a'], B: ['b'] }, { ...BACK_TO_BACK, rooms, invigilation }), APART), 'anew');
  expect(who(made({})).sort()).toEqual(['T1', 'T2']);
  const hurried = made({ travel: 0 });
  expect(who(hurried)).toEqual(['T1', 'T1']);
  const usual = resolveTimetable(indexDataset({ ...hurried.data.dataset, invigilation: {} }), hurried.stored);
  expect(rotaProblemsOf(usual).map(({ kind }) => kind)).toEqual(['travel']);
});

test('reporting and clearing away are part of a duty, and one team covers a room’s sittings where they overlap', () => {
  const data = dataOf({ A: ['a'], B: ['b'] }, { ...BACK_TO_BACK, invigilation: { before: 30, after: 15 } });
  const made = withRota(timetableOf(data, APART), 'anew');
  expect([lines(made), who(made).sort()]).toEqual([
    ['08:30-11:15 Hall invigilator', '10:30-13:15 Annexe invigilator'],
    ['T1', 'T2'],
  ]);
  expect(rowsOf(printed(made), 'timesheet').map(({ Hours }) => Hours)).toEqual([2.75, 2.75]);
  expect(
    rowsOf(printed(made), 'dutySlips')
      .map(({ Start }) => Start)
      .sort(),
  ).toEqual(['08:30', '10:30']);
  expect(lines(withRota(timetableOf(data, { A: [0, 'Hall'], B: [1, 'Hall'] }), 'anew'))).toEqual([
    '08:30-13:15 Hall invigilator',
  ]);
});

test('loads are fair in minutes: one long paper weighs as much as three short ones', () => {
  const exams = Object.fromEntries(
    [60, 180, 60, 60].map((minutes, index) => [`E${index}`, { students: ['a'], minutes }]),
  );
  const data = dataOf(exams, { calendar: days(4, ['09:00+180']), staff: staffOf(2) });
  const made = withRota(timetableOf(data, { E0: 0, E1: 1, E2: 2, E3: 3 }), 'anew');
  expect(loadsOf(made).map(({ duties }) => minutesOn(duties))).toEqual([180, 180]);
});

test('before anything is published, those who lost a duty or whose hours changed are listed until they are told', () => {
  const exams = { A: ['a'], B: ['b'] };
  const staff = [
    { id: 'Mon', unavailable: ['2027-01-12'] },
    { id: 'Tue', unavailable: ['2027-01-11'] },
  ];
  const data = dataOf(exams, { staff });
  const made = withRota(timetableOf(data, { A: 0, B: 2 }), 'anew');
  const { dutiesAsTold, ...asReleased } = made.stored;
  expect([told(made), dutiesAsTold?.length]).toEqual([[], 2]);
  for (const stored of [made.stored, asReleased]) {
    const mended = withRota(seat(data, at(data, { A: 3, B: 2 }), resolveTimetable(data, stored)), 'mend');
    expect([told(mended), told(withStaffTold(mended))]).toEqual([['Mon -1 +0', 'Tue -0 +1'], []]);
  }
  const longer = dataOf(exams, { staff, students: [{ id: 'a', extraTimePercent: 25 }] });
  expect(told(resolveTimetable(longer, made.stored))).toEqual(['Mon -1 +1']);
});

function mendedFrom(timetable: ResolvedTimetable, text: string) {
  const earlier = readDuties({ name: 'duties.csv', bytes: Buffer.from(text) }, timetable.data);
  return withRota(withEarlierRota(timetable, earlier), 'mend');
}

test('a rota is mended from its file as a spreadsheet saves it, with a parent’s name typed in', () => {
  const staff = ['007', '008', '009'].map((id) => ({ id }));
  const bare = timetableOf(dataOf({ A: ['a', 'x'] }, { staff }), { A: [1, 'Hall'] }, ['x', 'A', 2, 'Hall']);
  const mended = mendedFrom(
    bare,
    `Staff;Date;Start;End;Room;Role;Period;Student;Name
9;11/01/2027;13:30:00;15:30:00;hall;invigilator;2;;
;11/01/2027;13:30:00;9:00:00;;supervisor;3;x;Mrs Green
9;12/01/2027;9:00:00;11:00:00;Hall;invigilator;3;;`,
  );
  expect([who(mended), told(mended)]).toEqual([['009', 'Mrs Green', '009'], []]);
  expect(told(mendedFrom(bare, csvOf(dutyTable(mended))))).toEqual([]);
});

test('an evening supervisor who clears away past midnight is no overnight supervisor, and keeps the duty', () => {
  const parts = { calendar: days(2, ['19:00+180']), invigilation: { after: 120 }, staff: staffOf(9) };
  const data = dataOf({ A: ['a', 'x', 'y'], B: ['b', 'x'] }, parts);
  const evening: Parameters<typeof timetableOf>[2] = ['x', 'B', 0, 'Annexe', '22:15'];
  for (const times of [[evening], [evening, ['y', 'A', 1, 'Hall'] as typeof evening]]) {
    const bare = timetableOf(data, TOGETHER, ...times);
    const made = withRota(bare, 'anew');
    const duty = rotaOf(made).duties.find(({ gaps, overnight }) => gaps && !overnight)!;
    expect(dutyText(formatsFor({ locale: 'en-GB' }), duty)).toMatch(/21:00.*00:15, Supervisor for student x$/);
    const chosen = withDutyGiven(made, duty, data.dataset.staff!.at(-1)!);
    const mended = mendedFrom(bare, csvOf(dutyTable(chosen)));
    expect([who(mended), told(mended)]).toEqual([who(chosen), []]);
  }
});

test('a rota of numbered periods is mended from its file too', () => {
  const data = dataOf({ A: ['a'], B: ['b'] }, { calendar: { kind: 'numbered', count: 3 }, staff: staffOf(2) });
  const made = withRota(timetableOf(data, { A: 0, B: 1 }), 'anew');
  const mended = mendedFrom(timetableOf(data, { A: 0, B: 2 }), csvOf(dutyTable(made)));
  expect(told(mended)).toEqual([`${who(made)[1]} -1 +1`]);
});

test.each([
  ['student,exam\na,A', 'it has no column staff, date, start, end, room or role'],
  ['staff,date,start,end,room,role\nT1,soon,09:00,11:00,Hall,chief', 'row 2: “soon” is not a date'],
  ['staff,date,start,end,room,role\nT1,2027-01-11,09:00,11:00,Hall,boss', 'row 2: “boss” is not a role'],
  ['staff,date,start,end,room,role\nT1,03/04/2027,09:00,11:00,Hall,chief', 'Add --date-order'],
])('a file that is no rota is refused, with the cause', (text, cause) => {
  expect(() => mendedFrom(timetableOf(dataOf({ A: ['a'] }), { A: 0 }), text)).toThrow(cause);
});
