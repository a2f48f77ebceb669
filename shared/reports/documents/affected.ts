import { isGraded } from '../../wording/graded-rules';
import type { Student } from '../../model/dataset';
import { evaluate, type Finding } from '../../rules/evaluate';
import { allAttendances, type Attendance, byStudent } from '../../timetable/attendances';
import { chooser, narrowing, type ReportContext } from '../context';
import { type DocumentPart, dotted, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';

export function affectedStudents(context: ReportContext): PrintDocument {
  const { data, timetable, formats, choices } = context;
  const title = 'Students affected by each rule';
  const isChosen = chooser(choices);

  function examAt({ code, period }: Attendance): string {
    return period ? `${code} (${formats.period(period, 'withYear')})` : code;
  }

  function partOf(finding: Finding): DocumentPart {
    const examsOf = new Map<Student, Set<number>>();
    for (const breach of finding.breaches()) {
      for (const student of breach.students().map((index) => data.students[index])) {
        const exams = examsOf.get(student) ?? new Set();
        for (const exam of breach.exams) exams.add(exam);
        examsOf.set(student, exams);
      }
    }
    const concerned = allAttendances(timetable).filter(({ student, exam }) => examsOf.get(student)?.has(exam.index));
    const rows = byStudent(concerned)
      .filter((own) => own.some(isChosen))
      .map((own) => ({ student: own[0].student, exams: own.map(examAt).join('; ') }));
    const table = tableOf(
      [...field.student(context), { label: 'Exams', kind: 'text', share: 6, of: ({ exams }) => exams }],
      rows,
      { sheet: 'Students affected', caption: finding.title, keys: [[{ label: 'Rule', kind: 'text' }, finding.title]] },
    );
    const strength = finding.must ? 'A must' : 'A preference';
    return {
      title,
      subtitle: dotted(strength, formats.plural(rows.length, 'student'), narrowing(context)),
      tables: [table],
    };
  }

  const findings = evaluate(timetable).findings.filter((each) => each.students.length > 0 && !isGraded(each));
  const nobody = (): DocumentPart => ({ title, tables: [], notes: ['No student is affected by any rule.'] });
  return { title, parts: findings.length > 0 ? findings.map((finding) => () => partOf(finding)) : [nobody] };
}
