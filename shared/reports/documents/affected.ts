import type { Student } from '../../model/dataset';
import type { Finding } from '../../rules/evaluate';
import { type Document, dotted, type Part, tableOf } from '../document';
import * as field from '../fields';
import { type Attendance, byStudent } from '../roster';
import { chooser, narrowing, type Source } from '../source';

/** These weigh every pair of exams, so their lists would be the whole register. */
export function isSpread({ kind }: Finding): boolean {
  return kind === 'spread' || kind === 'proximity';
}

export function affectedStudents(source: Source): Document {
  const { data, roster, formats, choices } = source;
  const title = 'Students affected by each rule';
  const isChosen = chooser(choices);

  function examAt({ code, period }: Attendance): string {
    if (!period) return code;
    const when =
      period.date && period.start
        ? `${formats.shortDate(period.date)}, ${formats.time(period.start)}`
        : formats.day(period);
    return `${code} (${when})`;
  }

  function partOf(finding: Finding): Part {
    const examsOf = new Map<Student, Set<number>>();
    for (const breach of finding.breaches()) {
      for (const student of breach.students().map((index) => data.students[index])) {
        const exams = examsOf.get(student) ?? new Set();
        for (const exam of breach.exams) exams.add(exam);
        examsOf.set(student, exams);
      }
    }
    const concerned = roster.attendances().filter(({ student, exam }) => examsOf.get(student)?.has(exam.index));
    const rows = byStudent(concerned)
      .filter((own) => own.some(isChosen))
      .map((own) => ({ student: own[0].student, exams: own.map(examAt).join('; ') }));
    const table = tableOf(
      [...field.student(source, 'staff'), { label: 'Exams', kind: 'text', share: 6, of: ({ exams }) => exams }],
      rows,
      { sheet: 'Students affected', caption: finding.title, keys: [[{ label: 'Rule', kind: 'text' }, finding.title]] },
    );
    const strength = finding.must ? 'A must' : 'A preference';
    return {
      title,
      subtitle: dotted(strength, formats.count(rows.length, 'student'), narrowing(source)),
      tables: [table],
    };
  }

  const findings = source.evaluation().findings.filter((each) => each.students.length > 0 && !isSpread(each));
  const nobody = (): Part => ({ title, tables: [], notes: ['No student is affected by any rule.'] });
  return { title, parts: findings.length > 0 ? findings.map((finding) => () => partOf(finding)) : [nobody] };
}
