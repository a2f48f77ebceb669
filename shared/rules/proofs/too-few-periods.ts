import { extraTimesOf } from '../../model/arrangements';
import { counted, examList, listed, periodName } from '../../format/words';
import type { Period } from '../../model/calendar';
import { areAllFixed } from '../../model/fixed-dates';
import type { Exam, IndexedDataset } from '../../model/indexed-dataset';
import type { SharingGraph } from './clique';
import { lengthsOf, mostByPairs, type StudentMust } from './most-sittings';
import { Effort, essential, indexesOf, mustList, type Obstacle, titlesOf } from './obstacle';
import { type ExamSet, poolsOf } from './units';

const STEPS_PER_SEARCH = 3_000_000;
const NAMED = 40;

function thereAre(data: IndexedDataset, periods: Period[]): string {
  if (periods.length === data.periods.length) {
    return `there ${periods.length === 1 ? 'is' : 'are'} ${counted(periods.length, 'period')}`;
  }
  const names = listed(periods.map(periodName), 'and', 4);
  return `only ${counted(periods.length, 'period')} will do for them (${names})`;
}

function sharedStudents(data: IndexedDataset, exams: Exam[]): number[] {
  const inside = new Set(indexesOf(exams));
  const students = new Set(exams.flatMap((exam) => exam.students));
  return [...students].filter(
    (student) => data.timedExamsOfStudent[student].filter((exam) => inside.has(exam)).length > 1,
  );
}

/** Exams that all share students with one another, and outnumber the periods that they could have. */
export function tooFewPeriods(
  data: IndexedDataset,
  units: ExamSet[],
  graph: SharingGraph,
  musts: StudentMust[],
): Obstacle[] {
  const [builtIn, rules] = [musts.filter((must) => !must.rule), musts.filter((must) => must.rule)];
  const [wide, narrow] = [new Effort(STEPS_PER_SEARCH), new Effort(STEPS_PER_SEARCH)];
  const named = new Set<ExamSet>();

  return poolsOf(data, units).flatMap(({ periods, units: inside }): Obstacle[] => {
    const among = inside.filter((unit) => !named.has(unit));
    if (among.length < 2) return [];
    const lengths = lengthsOf(
      among.flatMap((unit) => unit.exams),
      extraTimesOf(data),
    );
    const mostWith = (some: StudentMust[]): number => mostByPairs(data, periods, lengths, [...builtIn, ...some]);
    const most = mostWith(rules);
    const clique = graph.cliqueOver(most, among, periods === data.periods ? wide : narrow);
    if (clique.length === 0) return [];
    for (const unit of clique) named.add(unit);

    const exams = clique.flatMap((unit) => unit.exams).sort((a, b) => a.index - b.index);
    const needed = essential(rules, (some) => mostWith(some) === most);
    const short = clique.length - most;
    const together = exams.length > clique.length ? ', counting those that must sit together as one' : '';
    const why = needed.length > 0 ? `with ${mustList(needed)}` : 'as some overlap';
    const usable = most < periods.length ? `; ${why}, they can use only ${most}` : '';
    const share = clique.length === 2 ? 'share students' : 'all share students';
    const more = counted(short, periods === data.periods ? 'period' : 'more period');
    const add = periods === data.periods ? `Add ${more}` : `Open ${more} to them`;
    return [
      {
        cause:
          `These ${clique.length} exams ${share}${together}, and ${thereAre(data, periods)}${usable}. ` +
          `They are ${examList(exams, NAMED)}.`,
        remedy: areAllFixed(exams)
          ? 'Check the entries of the students whom they share.'
          : needed.length > 0
            ? `Add days with room for ${counted(short, 'more exam')}, or turn a must into a preference.`
            : `${add}, at the least.`,
        step: periods === data.periods ? 'calendar' : 'rules',
        exams: indexesOf(exams),
        students: sharedStudents(data, exams),
        musts: titlesOf(needed),
        explains: short + exams.length - clique.length,
      },
    ];
  });
}
