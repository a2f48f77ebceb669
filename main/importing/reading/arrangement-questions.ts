// The questions, with their likely answers, about what sheets have said of students and the dataset does not honour.

import { arrangementWords, dailyLimitWords } from '../../../shared/format/arrangements';
import { listed } from '../../../shared/format/words';
import type { Dataset, Student } from '../../../shared/model/dataset';
import { codesOf, type Exam, indexDataset } from '../../../shared/model/indexed-dataset';
import type { Answer, Asking } from '../../../shared/model/question';
import { fold } from '../../../shared/model/text-keys';
import { has, wordsIn } from '../values/arrangement-terms';
import { areAlike, fieldsNamed, type Given, givesAny, TOPICS } from '../values/given';
import type { ArrangementMerger, Fields } from './arrangement-merger';
import { isForEveryPaper, isRemark, type Said } from './student-rows';

/** So many letters of a word, as `math` of `maths`, point to a paper. */
const STEM = 4;

interface Asked {
  student: Student;
  /** Those that the student sits. */
  papers: readonly Exam[];
  /** The student's fields as they would be with something given. */
  fieldsOf(given: Given): Fields;
}

/** A bare tick needs no answer once the student has an amount, nor does a remark that only repeats what they have. */
function isMet(said: Said, { student, fieldsOf }: Asked): boolean {
  const [{ text, given }, { likely, lacking }] = [said, said.doubt!];
  const hasAmount = !!lacking && fieldsNamed(TOPICS[lacking].no).some((field) => student[field as keyof Fields]);
  if (!isRemark(said)) return hasAmount && !given.comments && !/\d/.test(text);
  const isQualified = has(wordsIn(text), 'only', 'except', 'paper', 'bearing', 'no', 'not');
  if (lacking) return hasAmount && !isQualified;
  const fields = Object.entries(fieldsOf(likely));
  const isHad = fields.length > 0 && fields.every(([field, value]) => areAlike(value, student[field as keyof Fields]));
  return isHad && (!isQualified || isForEveryPaper(likely));
}

/** The sets of papers that an answer may be for: the one that was named, or those that the words point to, or each. */
function paperChoices({ text, paper = '' }: Said, papers: readonly Exam[]): string[][] {
  if (papers.some((exam) => codesOf(exam).includes(paper))) return [[paper]];
  const stemsOf = (words: string): string[] =>
    (fold(words).match(/\p{L}{3,}/gu) ?? []).map((word) => word.slice(0, STEM));
  const stems = stemsOf(`${text} ${paper}`);
  const meant = papers.filter((exam) => stemsOf(`${codesOf(exam)} ${exam.title}`).some((stem) => stems.includes(stem)));
  const codes = (meant.length > 0 ? meant : papers).map(({ code }) => code);
  return [...(meant.length > 1 ? [codes] : []), ...codes.map((code) => [code])];
}

function answersTo(said: Said, { student, papers, fieldsOf }: Asked): Answer[] {
  const [{ paper, choices, status }, { likely, lacking }] = [said, said.doubt!];
  const setOf = (fields: Fields): Answer['set'] =>
    Object.fromEntries(Object.entries(fields).map(([field, value]) => [field, value || null]));
  if (status === 'undecided') {
    // A refusal takes away only what an earlier file gave just as this row asks for it.
    const had = Object.entries(likely).filter(([field, value]) => !paper && value === student[field as keyof Fields]);
    return [
      { label: 'Grant it', set: setOf(fieldsOf(likely)), ...(paper && { papers: [paper] }) },
      { label: 'Do not grant it', set: Object.fromEntries(had.map(([field]) => [field, null])) },
    ];
  }
  const { no = {}, usualAmounts = [] } = lacking ? TOPICS[lacking] : {};
  const readings = choices ?? [likely, ...usualAmounts.map((amount) => ({ ...likely, [Object.keys(no)[0]]: amount }))];
  return readings.flatMap((given) => {
    const fields = fieldsOf(given);
    if (Object.keys(fields).length === 0) return [];
    const barred = given.unavailable ? [`Barred: ${listed(given.unavailable)}`] : [];
    const words = [...arrangementWords(fields), ...dailyLimitWords(fields), ...barred];
    const [label, set] = [words.join('; ') || (given.notes ? 'Only a note' : 'None'), setOf(fields)];
    if (isForEveryPaper(given)) return { label, set };
    const some = paper || given === likely ? paperChoices(said, papers) : [];
    return [
      ...some.map((codes) => ({ label: `${label}, in ${listed(codes)} only`, set, papers: codes })),
      { label: `${label}, in every paper`, set },
    ];
  });
}

/** They take the place of those that the same columns raised before. */
export function arrangementQuestions(arrangements: ArrangementMerger, dataset: Dataset): Asking[] {
  const earlier = Map.groupBy(dataset.questions?.filter(({ of }) => of === 'students') ?? [], ({ key }) => key);
  const taken = [...arrangements.taken].filter(
    ([id, { said }]) => earlier.has(id) || said.some((each) => each.doubt ?? each.paper),
  );
  if (taken.length === 0) return [];
  const data = indexDataset(dataset);
  const codes = new Set([...data.examIndex.keys(), ...dataset.courses.map(({ code }) => code)]);
  function withUnknownPaper(said: Said): Said {
    const { comments, notes, ...likely } = said.given;
    const isUnknown = said.paper && codes.size > 0 && !codes.has(said.paper) && givesAny(likely);
    return isUnknown ? { ...said, doubt: { likely }, why: 'does nothing, since no exam has that code' } : said;
  }
  return taken.flatMap(([key, { said, headings }]): Asking[] => {
    const index = data.studentIndex.get(key);
    if (index === undefined) return [];
    const [student, papers] = [data.students[index], data.examsOfStudent[index].map((exam) => data.exams[exam])];
    const asked: Asked = { student, papers, fieldsOf: (given) => arrangements.fieldsOf(given, student) };
    const doubts = said
      .map(withUnknownPaper)
      .filter((each) => each.doubt && each.status !== 'ended' && !isMet(each, asked));
    const renewed = earlier.get(key)?.filter(({ topic }) => headings.includes(topic)) ?? [];
    return [
      ...renewed.map(({ topic }) => ({ of: 'students', key, topic, questions: [] }) satisfies Asking),
      ...doubts.map((each): Asking => {
        const text = `“${each.text}”${each.paper ? `, for ${each.paper},` : ''} ${each.why}.`;
        const answers = [...new Map(answersTo(each, asked).map((answer) => [answer.label, answer])).values()];
        return { of: 'students', key, topic: each.heading, questions: [{ text, answers }] };
      }),
    ];
  });
}
