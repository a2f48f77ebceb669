import { sortedByText } from '../../model/order';
import { staffName } from '../../model/staff';
import { type Attendance, attendancesOfStudent, listingsOfExam } from '../../timetable/attendances';
import { rotaOf } from '../../timetable/duties';
import { supervisedBy } from '../../timetable/staying-on';
import { isOvernight, supervisedGapsOf } from '../../timetable/supervised-gaps';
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

  const gaps = Map.groupBy(supervisedGapsOf(timetable), ({ student }) => student);
  const supervisors = new Map(
    rotaOf(timetable).duties.flatMap((duty) => supervisedBy(duty).map((gap) => [gap, duty.staff])),
  );

  /** `next` is the student's following paper, if they have one on these days. */
  function afterwards({ student, period }: Attendance, next?: Attendance): string | null {
    const [after, before] = [period?.from ?? Infinity, next?.period?.from ?? Infinity];
    const gap = gaps.get(student)?.find(({ from }) => after < from && from < before);
    if (!gap) return null;
    const { start } = gap.period;
    const until = start && !isOvernight(gap) ? formats.time(start) : formats.period(gap.period);
    const staff = supervisors.get(gap);
    return `Supervised ${isOvernight(gap) ? 'overnight ' : ''}until ${until}${staff ? ` by ${staffName(staff)}` : ''}`;
  }

  const fieldsOf = (papers: Attendance[]): Fields<Attendance> => [
    ...field.when(context),
    ...field.paper(context),
    field.room(context),
    field.seat(context),
    { label: 'Others sit it', kind: 'text', share: 2, of: usualTime },
    {
      label: 'Afterwards',
      kind: 'text',
      share: 5,
      of: (paper) => afterwards(paper, papers[papers.indexOf(paper) + 1]),
    },
  ];
  return {
    title,
    subtitle: dotted('Confidential: for staff only', formats.plural(days.length, 'student'), narrowing(context)),
    tables: days.map((papers) =>
      tableOf(fieldsOf(papers), papers, {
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
