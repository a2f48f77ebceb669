import { sortedByText } from '../../model/order';
import { type Attendance, attendancesOfStudent, listingsOfExam } from '../../timetable/attendances';
import { endsDuring, supervisionsByStudent } from '../../timetable/supervision';
import { chooser, narrowing, type ReportContext } from '../context';
import { type DocumentPart, dotted, type Fields, keysOf, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';

const title = 'Clash list';

/** For each student with an alternative time, all their papers on the days that it concerns. The earliest come first. */
function clashDaysOf({ timetable, choices }: ReportContext): Attendance[][] {
  const isChosen = chooser(choices);
  const days = [...timetable.alternativesByStudent].map(([student, own]) => {
    const concerned = new Set(
      [...own.values()].flatMap(({ exam, period }) => [period?.day, timetable.periodOf[exam.index]?.day]),
    );
    return attendancesOfStudent(timetable, student).filter(({ period }) => concerned.has(period?.day));
  });
  return sortedByText(days, ([{ student }]) => student.id)
    .filter((papers) => papers.some(isChosen))
    .sort(([a], [b]) => (a.period?.day ?? 0) - (b.period?.day ?? 0));
}

function partOf(context: ReportContext, days: Attendance[][]): DocumentPart {
  const { timetable, formats } = context;

  function usualTime({ exam, period, alternative }: Attendance): string | null {
    const [usual] = listingsOfExam(timetable, exam);
    if (!alternative || !usual.period) return null;
    return usual.period.start && usual.period.day === period?.day
      ? formats.time(usual.period.start)
      : formats.period(usual.period);
  }

  function afterwards(paper: Attendance): string | null {
    const own = supervisionsByStudent(timetable).get(paper.student.id) ?? [];
    const supervision = own.find((each) => endsDuring(each, paper));
    if (!supervision) return null;
    const until = supervision.early ? supervision.others : supervision.attendance.period;
    return until.start && until.day === paper.period?.day
      ? `Supervise until ${formats.time(until.start)}`
      : `Supervise overnight, until ${formats.period(until)}`;
  }

  const fields: Fields<Attendance> = [
    ...field.when(context),
    ...field.paper(context),
    field.room(context),
    field.seat(context),
    { label: 'Others sit it', kind: 'text', share: 2, of: usualTime },
    { label: 'Afterwards', kind: 'text', share: 5, of: afterwards },
  ];
  return {
    title,
    subtitle: dotted('Confidential: for staff only', formats.plural(days.length, 'student'), narrowing(context)),
    tables: days.map((papers) =>
      tableOf(fields, papers, {
        sheet: 'Clashes',
        caption: dotted(papers[0].student.id, papers[0].student.name),
        keys: keysOf(field.student(context), papers[0]),
      }),
    ),
  };
}

export function clashList(context: ReportContext): PrintDocument {
  const days = clashDaysOf(context);
  return { title, landscape: true, parts: days.length > 0 ? [() => partOf(context, days)] : [] };
}
