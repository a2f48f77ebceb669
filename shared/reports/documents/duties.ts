// The rota on paper.

import {
  inHours,
  ROLE_NAMES,
  roleText,
  rotaFaultsText,
  timesOfDuty,
  toldDutyText,
  UNFILLED,
} from '../../wording/duties';
import { dayAndHours, roomName } from '../../format/exams';
import { paperByPaper } from '../../model/indexed-dataset';
import { examList } from '../../format/words';
import { cached } from '../../model/cached';
import type { Period } from '../../model/calendar';
import type { Room } from '../../model/dataset';
import { distinctName, invigilationOf, type Staff, staffName } from '../../model/staff';
import { DUTY_ROLES, type DutyRole, type ToldDuty } from '../../model/timetable';
import { type StaffNotice, staffNoticesBetween } from '../../rota/changes';
import { daysOf, type Load, loadsOf, minutesOn } from '../../rota/loads';
import { brokenDutiesOf, rotaCountsOf } from '../../rota/objections';
import { type Duty, hasRota, rotaOf } from '../../timetable/duties';
import { startOf } from '../../timetable/needed-duties';
import type { ResolvedTimetable } from '../../timetable/resolve';
import { partsOf, supervisedBy } from '../../timetable/staying-on';
import type { SupervisedGap } from '../../timetable/supervised-gaps';
import { asTold, periodAt } from '../../timetable/told-duties';
import { isOnChosenDay, type ReportContext, staffNarrowing } from '../context';
import {
  type DocumentPart,
  type DocumentTable,
  dotted,
  type Field,
  type Fields,
  keysOf,
  type PrintDocument,
  tableOf,
} from '../document';
import * as field from '../fields';

const TO_BE_REPLACED = 'TO BE REPLACED';
const EXAMS_NAMED = { chart: 12, slip: 3 };

const person: Field<{ staff: Staff }>[] = [
  { label: 'Name', kind: 'text', share: 3, of: ({ staff }) => staffName(staff) },
  { label: 'Staff id', kind: 'code', of: ({ staff }) => (staff.name && staff.name !== staff.id ? staff.id : null) },
];

function isChosen({ choices }: ReportContext, duty: ToldDuty): boolean {
  const { staff: ids = [] } = choices;
  return (
    isOnChosenDay(choices, periodAt(duty)) &&
    (choices.room === undefined || duty.room === choices.room) &&
    (ids.length === 0 || ids.includes(duty.staff))
  );
}

type Times = ReturnType<typeof timesOfDuty>;

function timed<Row>(fields: Fields<Times>, timesOf: (row: Row) => Times): Fields<Row> {
  return fields.map((each) => each && { ...each, of: (row) => each.of(timesOf(row)) });
}

/** Empty where the office allows no time for either. */
function paddingText({ data, formats, has }: ReportContext): string {
  const { before, after } = invigilationOf(data.dataset);
  const pieces = [
    before > 0 && `report ${formats.duration(before)} before the start`,
    after > 0 && `have ${formats.duration(after)} to clear away`,
  ].filter((piece) => piece !== false);
  return has.dates && pieces.length > 0 ? `Staff ${pieces.join(' and ')}` : '';
}

function faultNotes({ formats, timetable }: ReportContext): string[] {
  const faults = rotaFaultsText(formats, rotaCountsOf(timetable));
  return faults ? [`The rota is not finished: it has ${faults}.`] : [];
}

/** A name on paper is taken for cover, so it is marked where the person cannot do the duty. */
function marked({ timetable }: ReportContext, duty: Duty, text: string): string {
  return brokenDutiesOf(timetable).has(duty) ? `${text} (${TO_BE_REPLACED})` : text;
}

/** One person at one sitting. `duty` is longer where they stay on for another. */
interface OnDuty {
  duty: Duty;
  part: Duty;
}

const everyoneOnDuty = cached((timetable: ResolvedTimetable): OnDuty[] =>
  (hasRota(timetable) ? rotaOf(timetable).duties : [])
    .flatMap((duty) => partsOf(duty).map((part) => ({ duty, part })))
    .sort((a, b) => startOf(a.part) - startOf(b.part)),
);

const onDutyByStart = cached((timetable: ResolvedTimetable) =>
  Map.groupBy(everyoneOnDuty(timetable), ({ part }) => startOf(part)),
);

function namesOn(context: ReportContext, team: readonly OnDuty[]): string {
  function nameOf({ duty, part }: OnDuty): string {
    if (!duty.staff) return UNFILLED;
    const name = distinctName(context.data.dataset, duty.staff);
    return marked(context, duty, part.period === duty.period ? name : `${name} (stays on)`);
  }
  return team.map(nameOf).join('; ');
}

/** Those who start together in one room, or stand by then. A supervisor is a team alone. */
function teamsOf(all: readonly OnDuty[]): OnDuty[][] {
  const teamOf = ({ part }: OnDuty): unknown =>
    part.role === 'supervisor'
      ? (part.gaps ?? part)
      : `${part.period.from} ${part.role === 'reserve' || part.room?.id}`;
  return [...Map.groupBy(all, teamOf).values()];
}

export function dutyChart(context: ReportContext): PrintDocument {
  const { timetable, formats } = context;
  const title = 'Duty chart';
  if (!hasRota(timetable)) return { title, parts: [] };
  const { duties } = rotaOf(timetable);
  const teams = teamsOf(everyoneOnDuty(timetable)).filter((team) =>
    team.some(({ part }) => isChosen(context, asTold(part))),
  );
  const names = (label: string, share: number, ...roles: DutyRole[]): Field<OnDuty[]> | false =>
    duties.some(({ role }) => roles.includes(role)) && {
      label,
      kind: 'text',
      share,
      of: (team) =>
        namesOn(
          context,
          team.filter(({ part }) => roles.includes(part.role)),
        ),
    };
  const timesOfTeam = ([{ part }]: OnDuty[]): Times =>
    timesOfDuty(part, { from: startOf(part), to: part.withStudents.to });
  const where = ([{ part }]: OnDuty[]): string =>
    part.role === 'supervisor' ? roleText(part) : part.role === 'reserve' ? 'In reserve' : (part.room?.name ?? '');
  const fields: Fields<OnDuty[]> = [
    { label: 'Where', kind: 'text', share: 2, of: where },
    ...timed([field.end(context)], timesOfTeam),
    {
      label: 'Exams',
      kind: 'text',
      share: 4,
      of: ([{ part }]) => examList(paperByPaper(part.exams), EXAMS_NAMED.chart),
    },
    names('Chief', 2, 'chief'),
    names('Invigilators', 6, 'invigilator', 'reserve', 'supervisor'),
    names('Readers or scribes', 2, 'helper'),
  ];
  const part = (): DocumentPart => ({
    title,
    subtitle: dotted(staffNarrowing(context), paddingText(context), ...faultNotes(context)),
    tables: Array.from(Map.groupBy(teams, ([{ part }]) => startOf(part)).values(), (together) =>
      tableOf(fields, together, {
        sheet: title,
        caption: formats.period(timesOfTeam(together[0]).period, 'long'),
        keys: keysOf(timed([field.day(context), field.start(context)], timesOfTeam), together[0]),
      }),
    ),
  });
  return { title, landscape: true, parts: teams.length > 0 ? [part] : [] };
}

/** The filters choose people, never duties: a slip that lacks one leaves a room without staff. */
export function chosenLoads(context: ReportContext): Load[] {
  const { timetable, choices } = context;
  const isWanted = ({ staff, duties }: Load): boolean =>
    duties.length > 0 ? duties.some((duty) => isChosen(context, asTold(duty))) : !!choices.staff?.includes(staff.id);
  return hasRota(timetable) ? loadsOf(timetable).filter(isWanted) : [];
}

/** Those who supervise overnight and are not on the staff have a slip too. */
function outsiderLoads(context: ReportContext): Load[] {
  const all = everyoneOnDuty(context.timetable).map(({ duty }) => duty);
  const theirs = all.filter((duty) => duty.staff?.outside && isChosen(context, asTold(duty)));
  return Array.from(Map.groupBy(theirs, ({ staff }) => staff?.id).values(), (duties) => ({
    staff: duties[0].staff as Staff,
    duties,
    fair: 0,
  }));
}

function supervisedTable(context: ReportContext, duties: readonly Duty[]): DocumentTable {
  const { formats, has } = context;
  const rows = duties.flatMap((duty) => supervisedBy(duty).map((gap) => ({ ...gap, times: timesOfDuty(duty, gap) })));
  const place = (label: string, side: 'fromRoom' | 'toRoom'): Field<SupervisedGap> | false =>
    has.rooms && { label, kind: 'text', share: 3, of: (gap) => (gap[side] ? roomName(gap[side]) : null) };
  return tableOf<(typeof rows)[number]>(
    [
      ...field.student(context),
      { label: 'When', kind: 'text', share: 4, of: ({ times }) => dayAndHours(formats, times) },
      place('Collect from', 'fromRoom'),
      place('Take to', 'toRoom'),
    ],
    rows,
    { sheet: null, caption: 'Students to supervise: no telephone, and no contact with other candidates' },
  );
}

export function dutySlips(context: ReportContext): PrintDocument {
  const { formats, has } = context;
  const fields: Fields<Duty> = [
    ...timed<Duty>([field.day(context), field.start(context), field.end(context)], timesOfDuty),
    has.rooms && {
      label: 'Room',
      kind: 'text',
      share: 2,
      of: ({ room, gaps }) => (room ? roomName(room) : gaps ? 'See below' : 'Ask the exams office'),
    },
    { label: 'Duty', kind: 'text', share: 1.5, of: (duty) => marked(context, duty, roleText(duty)) },
    { label: 'Exams', kind: 'text', share: 3.5, of: ({ exams }) => examList(paperByPaper(exams), EXAMS_NAMED.slip) },
  ];
  const hoursNote = paddingText(context)
    ? `${paddingText(context)}, and these times include that.`
    : 'Each duty lasts from the start of the exam until the last student has left.';
  const noteOn = (duty: Duty): string =>
    duty.overnight ? `Overnight supervision lasts until ${formats.period(duty.period)}.` : hoursNote;
  const partOf = (load: Load): DocumentPart => ({
    title: distinctName(context.data.dataset, load.staff),
    subtitle: dotted('Your invigilation duties', formats.plural(load.duties.length, 'duty', 'duties')),
    tables: [
      tableOf(fields, load.duties, { sheet: 'Duty slips', layout: 'large', keys: keysOf(person, load) }),
      supervisedTable(context, load.duties),
    ],
    notes: load.duties.length > 0 ? [...new Set(load.duties.map(noteOn))] : ['You have no duties.'],
  });
  const slips = [...chosenLoads(context), ...outsiderLoads(context)];
  return { title: 'Duty slips', parts: slips.map((load) => () => partOf(load)) };
}

export function timesheet(context: ReportContext): PrintDocument {
  const title = 'Timesheet';
  const loads = chosenLoads(context).map((load) => ({
    ...load,
    duties: load.duties.filter((duty) => isChosen(context, asTold(duty))),
  }));
  const count = (label: string, of: (duties: Duty[]) => number): Field<Load> => ({
    label,
    kind: 'number',
    of: ({ duties }) => of(duties),
  });
  const hoursOf = (duties: Duty[]): number => inHours(minutesOn(duties), 2);
  const all = loads.flatMap(({ duties }) => duties);
  const fields: Fields<Load> = [
    ...person,
    ...DUTY_ROLES.filter((role) => all.some((duty) => duty.role === role)).map((role) =>
      count(ROLE_NAMES[role], (duties) => duties.filter((duty) => duty.role === role).length),
    ),
    count('Duties', ({ length }) => length),
    context.has.dates && count('Days', daysOf),
    context.has.dates && count('Hours', hoursOf),
    field.blank('Hours worked', 1),
    field.blank('Signature', 2),
  ];
  const part = (): DocumentPart => ({
    title,
    subtitle: dotted(
      context.formats.plural(all.length, 'duty', 'duties'),
      context.has.dates && `${context.formats.count(hoursOf(all))} hours`,
      staffNarrowing(context),
    ),
    tables: [tableOf(fields, loads, { sheet: title })],
    notes: [
      paddingText(context)
        ? `${paddingText(context)}, and the hours include that.`
        : 'Hours run from each start to the last student’s end, without setting up or clearing away.',
      ...(all.some(({ overnight }) => overnight)
        ? ['Overnight supervision is counted as a duty, but not in the hours.']
        : []),
      ...faultNotes(context),
    ],
  });
  return { title, landscape: true, parts: loads.length > 0 ? [part] : [] };
}

/** For a cover sheet. Without rooms, a start has one team for all its exams. */
export function onDutyTable(context: ReportContext, period: Period, room: Room | null): DocumentTable {
  const starting = onDutyByStart(context.timetable).get(period.from) ?? [];
  const here = starting.filter(({ part }) => part.role === 'reserve' || (!part.gaps && part.room === room));
  return tableOf<OnDuty[]>(
    [
      { label: 'Duty', kind: 'text', share: 2, of: ([{ part }]) => roleText(part) },
      { label: 'Staff', kind: 'text', share: 5, of: (alike) => namesOn(context, alike) },
    ],
    [...Map.groupBy(here, ({ part }) => roleText(part)).values()],
    { sheet: null, caption: 'On duty' },
  );
}

const supervisorsByStudent = cached((timetable: ResolvedTimetable) =>
  Map.groupBy(
    everyoneOnDuty(timetable).flatMap((each) => supervisedBy(each.part).map((gap) => ({ ...each, gap }))),
    ({ gap }) => gap.student.id,
  ),
);

/** Who supervises a row's student in those of their gaps that `concerns` it. No column where the rota has no supervisors. */
export function supervisorField<Row extends { student: { id: string } }>(
  context: ReportContext,
  label: string,
  concerns: (gap: SupervisedGap, row: Row) => boolean,
): Field<Row> | false {
  const all = supervisorsByStudent(context.timetable);
  const of = (row: Row): string =>
    namesOn(context, all.get(row.student.id)?.filter(({ gap }) => concerns(gap, row)) ?? []);
  return all.size > 0 && { label, kind: 'text', share: 3, of };
}

/** For the list of changes, unless it is narrowed to a department or to some students. */
export function chosenStaffNotices(context: ReportContext): StaffNotice[] {
  const { earlier, timetable, choices } = context;
  if (!earlier || choices.department !== undefined || choices.students?.length) return [];
  const whole = { ...context, choices: { ...choices, staff: undefined } };
  return staffNoticesBetween(earlier.timetable, timetable).filter(({ lost, gained }) =>
    [...lost, ...gained].some((duty) => isChosen(whole, duty)),
  );
}

export function staffNoticeTable({ formats, data }: ReportContext, notices: StaffNotice[]): DocumentTable {
  const listOf = (duties: ToldDuty[]): string => duties.map((duty) => toldDutyText(formats, duty)).join('; ');
  return tableOf<StaffNotice>(
    [
      { ...person[0], of: ({ staff }) => distinctName(data.dataset, staff) },
      notices.some(({ staff }) => staff.email) && {
        label: 'E-mail',
        kind: 'text',
        share: 3,
        of: ({ staff }) => staff.email ?? null,
      },
      { label: 'No longer', kind: 'text', share: 5, of: ({ lost }) => listOf(lost) },
      { label: 'Now', kind: 'text', share: 5, of: ({ gained }) => listOf(gained) },
    ],
    notices,
    { sheet: 'Staff to tell', caption: 'Staff to tell' },
  );
}
