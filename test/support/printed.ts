import { codesOf, type IndexedDataset } from '../../shared/model/indexed-dataset';

// Reads enrolments back from the text of PDFs printed in British English, each as `id|code|date|start|room|seat`.

function linesOf(page: string): string[] {
  return page.split('\n').map((line) => line.replace(/\p{Cf}/gu, '').trim());
}

function codeIn(data: IndexedDataset, words: string[]): string | undefined {
  return words.find((word) => data.examIndex.has(word));
}

export function enrolmentsOnRegisters(text: string, data: IndexedDataset): string[] {
  return text.split('\f').flatMap((page) => {
    const [, room, day, month, start] = /^\s*(.+) · \w+day,? (\d+) (\w{3})\w* \d{4}, (\d\d:\d\d)$/m.exec(page) ?? [];
    return linesOf(page).flatMap((line) => {
      const words = line.split(/\s+/);
      const [seat, id] = words;
      const code = codeIn(data, words.slice(2));
      return code && data.studentIndex.has(id) ? [[id, code, `${day} ${month}`, start, room, seat].join('|')] : [];
    });
  });
}

export function enrolmentsOnTimetables(text: string, data: IndexedDataset): string[] {
  let id = '';
  return text.split('\f').flatMap((page) => {
    id = /^\s*Student (\S+)/m.exec(page)?.[1] ?? id;
    return linesOf(page).flatMap((line) => {
      const [, date, start, rest, seat] =
        /^\w{3},? (\d+ \w{3})\w* \d{4}\s+(\d\d:\d\d)\s+(.*\S)\s+([A-Z]*\d+)$/.exec(line) ?? [];
      if (!date) return [];
      const room = data.rooms.find(({ name }) => rest.endsWith(` ${name}`))?.name;
      return [[id, codeIn(data, rest.split(/\s+/)), date, start, room, seat].join('|')];
    });
  });
}

/** Every enrolment in the dataset as `id|code`, under the student's own code, further papers included. */
export function enrolmentsOf({ exams }: IndexedDataset): string[] {
  return exams.flatMap((exam) => {
    const codes = codesOf(exam);
    return exam.courses.flatMap((course, at) => course.students.map((id) => `${id}|${codes[at] ?? exam.code}`));
  });
}

export function withoutPlace(enrolment: string): string {
  return enrolment.split('|', 2).join('|');
}
