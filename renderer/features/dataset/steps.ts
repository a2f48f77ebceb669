import {
  BookOpen,
  CalendarDays,
  ClipboardList,
  DoorOpen,
  LayoutGrid,
  Printer,
  Scale,
  Sparkles,
  UserCheck,
  Users,
} from '@lucide/vue';
import type { Component } from 'vue';
import type { TimetableSummary } from '../../../shared/model/library';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { Scores } from '../../../shared/rules/scores';
import { format } from '../../ui';

export interface Step {
  screen: string;
  label: string;
  icon: Component;
  status: string;
  /** `done` has a tick; `needed` must be seen to; `open` is optional, or waits for an earlier step. */
  state: 'done' | 'needed' | 'open';
}

type Standing = Pick<Step, 'status' | 'state'>;

function counted(count: number, noun: string, otherwise: Standing): Standing {
  return count > 0 ? { status: format.plural(count, noun), state: 'done' } : otherwise;
}

function standingOf(timetable: TimetableSummary | null): Standing {
  if (!timetable) return { status: 'None yet', state: 'open' };
  if (timetable.version !== null && !timetable.stale) return { status: `Version ${timetable.version}`, state: 'done' };
  return timetable.stale ? { status: 'Data has changed', state: 'needed' } : { status: 'Draft', state: 'open' };
}

function readinessOf(timetable: TimetableSummary | null, scores: Scores | null): Standing {
  if (!timetable) return { status: 'Nothing yet', state: 'open' };
  if (timetable.stale) return { status: 'May be out of date', state: 'needed' };
  if (!scores) return { status: 'Checking…', state: 'open' };
  if (scores.feasible) return { status: 'Ready', state: 'open' };
  const { length } = scores.unplaced;
  return { status: length > 0 ? `${format.plural(length, 'exam')} unplaced` : 'Not finished', state: 'needed' };
}

function rotaStandingOf(timetable: TimetableSummary | null, scores: Scores | null): Standing {
  if (timetable?.stale && (!scores || (scores.rota && timetable.version)))
    return { status: 'May be out of date', state: 'open' };
  if (timetable && !scores) return { status: 'Checking…', state: 'open' };
  if (!scores?.rota) return { status: 'None yet', state: 'open' };
  const { duties, unfilled, broken } = scores.rota;
  if (unfilled + broken > 0) return { status: 'Needs mending', state: 'needed' };
  return { status: format.plural(duties, 'duty', 'duties'), state: 'done' };
}

/** The order of the work, and how far each step has come. */
export function stepsOf(
  data: IndexedDataset,
  timetables: number,
  chosen: TimetableSummary | null,
  scores: Scores | null,
  solving: boolean,
): Step[] {
  const needed: Standing = { status: 'Needed', state: 'needed' };
  const open = (status: string): Standing => ({ status, state: 'open' });
  const staff = data.dataset.staff?.length ?? 0;
  const ready = data.exams.length > 0 && data.periods.length > 0;
  return [
    { screen: 'enrolments', label: 'Enrolments', icon: Users, ...counted(data.students.length, 'student', needed) },
    { screen: 'exams', label: 'Exams', icon: BookOpen, ...counted(data.exams.length, 'exam', open('None yet')) },
    { screen: 'calendar', label: 'Calendar', icon: CalendarDays, ...counted(data.periods.length, 'period', needed) },
    { screen: 'rooms', label: 'Rooms', icon: DoorOpen, ...counted(data.rooms.length, 'room', open('Optional')) },
    { screen: 'staff', label: 'Staff', icon: UserCheck, ...counted(staff, 'invigilator', open('Optional')) },
    { screen: 'rules', label: 'Rules', icon: Scale, ...counted(data.rules.length, 'rule', open('No clashes only')) },
    {
      screen: 'generate',
      label: 'Generate',
      icon: Sparkles,
      ...(solving ? open('Working…') : counted(timetables, 'timetable', open(ready ? 'Ready' : 'Not ready'))),
    },
    { screen: 'timetable', label: 'Timetable', icon: LayoutGrid, ...standingOf(chosen) },
    ...(staff > 0 || scores?.rota
      ? [{ screen: 'rota', label: 'Rota', icon: ClipboardList, ...rotaStandingOf(chosen, scores) }]
      : []),
    { screen: 'print', label: 'Print', icon: Printer, ...readinessOf(chosen, scores) },
  ];
}
