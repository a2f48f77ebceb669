import {
  BookOpen,
  CalendarDays,
  ClipboardList,
  DoorOpen,
  LayoutGrid,
  MessageCircleQuestion,
  Printer,
  Scale,
  Sparkles,
  UserCheck,
  Users,
} from '@lucide/vue';
import type { Component } from 'vue';
import type { TimetableSummary } from '../../../shared/model/library';
import { areAllFixed } from '../../../shared/model/fixed-dates';
import { type IndexedDataset, paperByPaper } from '../../../shared/model/indexed-dataset';
import type { Obstacle } from '../../../shared/rules/proofs/obstacle';
import { openQuestionsOf } from '../../../shared/rules/questions/open-questions';
import type { Scores } from '../../../shared/rules/scores';
import { needsMending, reasonsText } from '../../../shared/rules/verdict';
import { format } from '../../ui/format';
import { awaitsEnrolments } from '../dataset/awaits-enrolments';

export interface Step {
  screen: string;
  label: string;
  icon: Component;
  status: string;
  /** `done` has a tick; `needed` must be seen to; `open` is optional, or waits for an earlier step. */
  state: 'done' | 'needed' | 'impossible' | 'open';
}

/** How the open dataset stands. */
export interface Progress {
  data: IndexedDataset;
  timetables: number;
  chosen: TimetableSummary | null;
  /** The version that has replaced the chosen one. */
  later: TimetableSummary | undefined;
  /** Of the chosen timetable; null until they are known. */
  scores: Scores | null;
  obstacles: readonly Obstacle[];
  /** Whether `obstacles` are yet to catch up with the data. */
  checking: boolean;
  solving: boolean;
  exporting: boolean;
}

type Standing = Pick<Step, 'status' | 'state'>;

const open = (status: string): Standing => ({ status, state: 'open' });
const needed = (status: string): Standing => ({ status, state: 'needed' });
const IMPOSSIBLE: Standing = { status: 'Cannot all fit', state: 'impossible' };

function counted(count: number, noun: string, otherwise: Standing): Standing {
  return count > 0 ? { status: format.plural(count, noun), state: 'done' } : otherwise;
}

/** There is room for the gravest reason only. */
function unfinished({ verdict }: Scores): Standing {
  return needed(reasonsText(format, verdict.reasons.slice(0, 1)));
}

function examsStanding(progress: Progress): Standing {
  const { exams, periods, dataset } = progress.data;
  if (exams.length > 0 && awaitsEnrolments(progress)) return open('Awaiting enrolments');
  const unknown =
    dataset.usualMinutes === undefined && periods[0]?.date !== null
      ? exams.filter(({ minutes }) => minutes === null)
      : [];
  return unknown.length > 0
    ? needed(`${format.count(unknown.length)} lack a length`)
    : counted(paperByPaper(exams).length, 'exam', open('None yet'));
}

function rulesStanding(data: IndexedDataset): Standing {
  const { length } = openQuestionsOf(data).filter(({ of }) => of === 'rules');
  return length > 0
    ? needed(`${format.count(length)} cannot apply`)
    : counted(data.dataset.rules.length, 'rule', open('No clashes only'));
}

function generateStanding({ data, chosen, timetables, obstacles, checking, solving }: Progress): Standing {
  if (solving) return open('Working…');
  if (data.exams.length === 0 || awaitsEnrolments({ data, chosen }) || data.periods.length === 0)
    return open('Not ready');
  if (obstacles.length > 0) return IMPOSSIBLE;
  return counted(timetables, 'timetable', open(checking ? 'Checking…' : 'Ready'));
}

function timetableStanding({ chosen, later, scores }: Progress): Standing {
  if (!chosen) return open('None yet');
  if (later) return needed('Replaced');
  if (chosen.stale) return needed('Data has changed');
  if (scores && !scores.verdict.complete) return unfinished(scores);
  if (scores?.unresolved.length) return needed(`${format.count(scores.unresolved.length)} to look at`);
  return chosen.version === null
    ? open('Draft')
    : { status: `Version ${chosen.version}`, state: scores ? 'done' : 'open' };
}

function rotaStanding({ chosen, scores }: Progress): Standing {
  if (chosen?.stale && (!scores || (scores.rota && chosen.version))) return open('May be out of date');
  if (chosen && !scores) return open('Checking…');
  if (!scores?.rota) return open('None yet');
  const { duties, unfilled, broken } = scores.rota;
  if (broken > 0) return needed('Needs mending');
  return unfilled > 0
    ? needed(`${format.count(unfilled)} unfilled`)
    : { status: format.plural(duties, 'duty', 'duties'), state: 'done' };
}

function printStanding({ chosen, later, scores, exporting }: Progress): Standing {
  if (exporting) return open('Working…');
  if (!chosen) return open('Nothing yet');
  if (later) return needed('Out of date');
  if (chosen.stale) return needed('May be out of date');
  if (!scores) return open('Checking…');
  if (!scores.verdict.complete) return unfinished(scores);
  return open(chosen.version === null ? 'As a draft' : 'Ready');
}

/** The order of the work, and how far each step has come. */
export function stepsOf(progress: Progress): Step[] {
  const { data, scores, obstacles } = progress;
  const staff = data.dataset.staff?.length ?? 0;
  const questions = openQuestionsOf(data).length;
  const steps: Step[] = [
    {
      screen: 'enrolments',
      label: 'Enrolments',
      icon: Users,
      ...counted(awaitsEnrolments(progress) ? 0 : data.students.length, 'student', needed('Needed')),
    },
    { screen: 'exams', label: 'Exams', icon: BookOpen, ...examsStanding(progress) },
    {
      screen: 'calendar',
      label: 'Calendar',
      icon: CalendarDays,
      ...counted(data.periods.length, 'period', needed('Needed')),
    },
    { screen: 'rooms', label: 'Rooms', icon: DoorOpen, ...counted(data.rooms.length, 'room', open('Optional')) },
    { screen: 'staff', label: 'Staff', icon: UserCheck, ...counted(staff, 'invigilator', open('Optional')) },
    { screen: 'rules', label: 'Rules', icon: Scale, ...rulesStanding(data) },
    ...(questions > 0
      ? [
          {
            screen: 'questions',
            label: 'Questions',
            icon: MessageCircleQuestion,
            ...needed(`${format.count(questions)} open`),
          },
        ]
      : []),
    { screen: 'generate', label: 'Generate', icon: Sparkles, ...generateStanding(progress) },
    { screen: 'timetable', label: 'Timetable', icon: LayoutGrid, ...timetableStanding(progress) },
    ...(staff > 0 || scores?.rota
      ? [{ screen: 'rota', label: 'Rota', icon: ClipboardList, ...rotaStanding(progress) }]
      : []),
    { screen: 'print', label: 'Print', icon: Printer, ...printStanding(progress) },
  ];
  return steps.map((step) =>
    obstacles.some((each) => each.step === step.screen) ? { ...step, state: 'impossible' } : step,
  );
}

/** The one thing to do now, and where. Null while that is not known. */
export function nextOf({
  data,
  chosen,
  later,
  scores,
  obstacles,
  solving,
}: Progress): { words: string; screen: string } | null {
  const next = (words: string, screen: string): ReturnType<typeof nextOf> => ({ words, screen });
  if (data.exams.length === 0 || awaitsEnrolments({ data, chosen })) return next('Import enrolments', 'import');
  if (data.periods.length === 0) return next('Set the calendar', 'calendar');
  if (solving) return null;
  if (obstacles.length > 0) return next('See what cannot fit', obstacles[0].step === 'calendar' ? 'calendar' : 'rules');
  const questions = openQuestionsOf(data).length;
  if (questions > 0) return next(`Answer ${format.plural(questions, 'question')}`, 'questions');
  // Where a board sets every date, there is nothing to choose before generating.
  const isFixed = areAllFixed(data.exams);
  if (!chosen) return next('Generate a timetable', isFixed ? 'generate?do=generate' : 'generate');
  if (later) return next(`Go to version ${later.version}`, 'timetable?do=latest');
  if (chosen.stale) return next('See what the new data changes', 'timetable');
  if (!scores) return null;
  if (needsMending(scores.verdict)) return next('Mend the timetable', 'timetable?do=mend');
  if (!scores.verdict.complete) return next('Confirm the alternative times', 'timetable');
  if (scores.rota?.broken) return next('Mend the rota', 'rota');
  if (scores.rota?.unfilled) return next('Finish the rota', 'rota');
  if (chosen.version !== null) return next('Print', 'print');
  if (data.dataset.staff?.length && !scores.rota) return next('Make the rota', 'rota');
  return next('Publish the timetable', 'timetable?do=publish');
}
