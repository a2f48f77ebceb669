// The rota for Nottingham's timetable, with --staff (300) made-up staff and a ratio that needs about 2,000 duties.
// Every 25th student has extra time, which runs some rooms into the next period. Then one in ten falls ill for a day.

import { indexDataset } from '../../shared/model/indexed-dataset';
import { staffNoticesBetween } from '../../shared/rota/changes';
import { loadsOf, minutesOn } from '../../shared/rota/loads';
import { withRota } from '../../shared/rota/make-rota';
import { rotaProblemsOf } from '../../shared/rota/objections';
import { rotaOf } from '../../shared/timetable/duties';
import { type ResolvedTimetable, resolveTimetable } from '../../shared/timetable/resolve';
import { madeUpStaff } from '../support/staff';
import { loadNottingham } from '../support/universities';
import { flag, generate, needReference, target } from './support/solving';

needReference();
const given = loadNottingham();
const dates = [...new Set(indexDataset(given).periods.map(({ date }) => date))];
const staff = madeUpStaff(
  Number(flag('staff', '300')),
  dates,
  given.courses.map(({ code }) => code),
);
const students = given.students.map((each, index) => (index % 25 === 0 ? { ...each, extraTimePercent: 60 } : each));
const dataset = {
  ...given,
  students,
  staff,
  invigilation: { least: 2, per: 18, reserves: 2, ownExam: 'barred' as const },
};
const { timetable } = await generate(dataset, { seconds: 3 });

function measure(before: ResolvedTimetable, goal: 'anew' | 'mend') {
  const began = performance.now();
  const after = withRota(before, goal);
  const milliseconds = Math.round(performance.now() - began);
  const { duties } = rotaOf(after);
  const gaps = loadsOf(after).map((load) => Math.abs(minutesOn(load.duties) - load.fair));
  const figures = {
    milliseconds,
    duties: duties.length,
    problems: rotaProblemsOf(after).length,
    'most minutes from fair': Math.round(Math.max(...gaps)),
    'days worked': new Set(duties.map((duty) => `${duty.staff?.id} ${duty.period.day}`)).size,
    'duties given': staffNoticesBetween(before, after).flatMap(({ gained }) => gained).length,
  };
  return { after, figures };
}

const made = measure(resolveTimetable(indexDataset(dataset), timetable), 'anew');
const ill = staff.map((each, index) =>
  index % 10 === 0 ? { ...each, unavailable: [...each.unavailable, dates[2]] } : each,
);
const mended = measure(resolveTimetable(indexDataset({ ...dataset, staff: ill }), made.after.stored), 'mend');
console.table({ made: made.figures, mended: mended.figures });
target(made.figures.milliseconds <= 5000 && made.figures.problems === 0, 'every duty is filled within 5 s');
