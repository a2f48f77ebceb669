// An exam board's timetable is read as a list of exams with fixed dates, and not as a draft of the office's own.

import { fold } from '../../../shared/model/text-keys';
import { share } from '../text/tally';
import type { SheetTable } from './table';

const BOARDS = /\b(aqa|ocr|pearson|edexcel|wjec|eduqas|ccea|jcq|sqa|caie|ncfe|cambridge international)\b/;
const GCSE = /\bi?gcses?\b/;
const A_LEVEL = /\b(gce|as? ?levels?)\b/;
/** At a university an `Exam board` is a meeting of examiners, so those words say nothing by themselves. */
const HEADINGS = /\b(awarding (body|bodies|organi[sz]ation)|component code|syllabus ?(code|\/ ?component))\b/;
const FILE_NAMES = /\b((?<!notice )boards? timetables?|awarding)\b/;
/** Of the columns in which a board or a qualification is the paper's own, and not a prerequisite or a lecturer. */
const OWN_HEADINGS = /board|body|\bab\b|qual|level|type|series|title|subject|spec|paper|component|exam\b|description/;
const SUBJECT = /^(subject|specification|syllabus)( (title|name))?$/;

const wordsOf = (text: string): string => fold(text).replace(/[_-]/g, ' ');

/** The names of the file and the sheet, and the titles above its headings. */
function titlesOf({ sheet, headerRow }: SheetTable): string {
  const above = sheet.grid.filledRows(0, headerRow).filter(({ index }) => index < headerRow - 1);
  return wordsOf([sheet.file, sheet.name, ...above.flatMap(({ cells }) => cells)].join(' '));
}

/** Whether the sheet's titles say so, or so great a share of one column. */
function says(table: SheetTable, words: RegExp, least: number): boolean {
  const hasWords = (text: string): boolean => words.test(wordsOf(text));
  const own = table.columns.filter(({ heading }) => {
    const text = wordsOf(heading);
    return (!text || OWN_HEADINGS.test(text)) && !/requi|entry qual|prior/.test(text);
  });
  return words.test(titlesOf(table)) || own.some(({ values }) => share(values, hasWords) > least);
}

/** Whether a timetable names an exam board or a school's qualification. */
export function isBoardTimetable(table: SheetTable): boolean {
  return (
    FILE_NAMES.test(wordsOf(`${table.sheet.file} ${table.sheet.name}`)) ||
    table.headings.some((heading) => HEADINGS.test(wordsOf(heading))) ||
    says(table, new RegExp([BOARDS, GCSE, A_LEVEL].map(({ source }) => source).join('|')), 0.5)
  );
}

/** The column that says what a title such as `Paper 1` is a paper of. */
export function subjectColumnOf({ columns }: SheetTable): number | undefined {
  const isInWords = (text: string): boolean => /\p{L}{4}/u.test(text);
  return columns.find(({ heading, values }) => SUBJECT.test(wordsOf(heading)) && share(values, isInWords) > 0.5)?.index;
}

export function isOnlyOfALevels(table: SheetTable): boolean {
  return says(table, A_LEVEL, 0) && !says(table, GCSE, 0);
}
