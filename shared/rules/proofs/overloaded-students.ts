import { alternativePolicyOf } from '../../model/alternative-policy';
import { extraTimeKey, extraTimeOf } from '../../model/arrangements';
import { binds, forbiddenTimesOf, namedByAnyRule } from '../../model/named-students';
import { MINUTES_PER_DAY } from '../../model/clock';
import { barredPeriodsOf, closuresOf } from '../../model/closures';
import type { Exam, IndexedDataset } from '../../model/indexed-dataset';
import { counted, examList, figure } from '../../format/words';
import { lengthsOf, mostSittings, type StudentMust } from './most-sittings';
import { Effort, essential, indexesOf, mustList, type Obstacle, titlesOf } from './obstacle';

const STEPS = 20_000_000;
const STEPS_PER_PERIOD = 200;

interface Overload {
  student: number;
  exams: Exam[];
  most: number;
  rules: StudentMust[];
  barred: boolean;
}

function obstacleOf(data: IndexedDataset, overloads: Overload[]): Obstacle {
  const [{ student, exams, most, rules, barred }] = overloads;
  const limits = [...(rules.length > 0 ? [mustList(rules)] : []), ...(barred ? ['their barred times'] : [])];
  const room = `${limits.length > 0 ? `with ${limits.join(' and ')} ` : ''}the calendar has room for only ${most}`;
  const others = overloads.length > 1 ? ` In all, ${figure(overloads.length)} students have too many.` : '';
  const short = exams.length - most;
  const isOwnLimit = rules.every(({ rule }) => rule && !data.dataset.rules.includes(rule));
  const relax = isOwnLimit
    ? 'Raise the student’s most exams a day'
    : `Make ${rules.length > 1 ? 'one of those musts' : 'that must'} a preference`;
  return {
    cause: `Student ${data.students[student].id} has ${exams.length} exams (${examList(exams)}), and ${room}.${others}`,
    remedy:
      rules.length > 0
        ? `${relax}, or add days with room for ${counted(short, 'more exam')}.`
        : `Add ${counted(short, 'period')}, or check the student’s enrolments.`,
    step: rules.length > 0 ? 'rules' : 'calendar',
    exams: indexesOf([...new Set(overloads.flatMap((each) => each.exams))]),
    students: overloads.map((each) => each.student),
    musts: titlesOf(rules),
    explains: overloads.reduce((sum, each) => sum + each.exams.length - each.most, 0),
  };
}

/** Whether the overload stands though an alternative time may start outside any period: after a paper, or a barred time. */
function standsAnyway(data: IndexedDataset, { student, exams, rules }: Overload): boolean {
  const { periods, students } = data;
  if (periods[0].date === null) return true;
  if (closuresOf(data)(students[student]).some(({ to }) => to % MINUTES_PER_DAY !== 0)) return false;
  const days = new Set(periods.map(({ day }) => day)).size;
  return rules.some(({ rule }) => {
    if (rule?.kind === 'max-per-day' || rule?.kind === 'max-in-days')
      return rule.max === 1 || rule.max * days < exams.length;
    return rule?.kind === 'no-back-to-back';
  });
}

/** Students with more exams than the calendar and the musts leave room for. */
export function overloadedStudents(
  data: IndexedDataset,
  placeable: ReadonlySet<Exam>,
  musts: readonly StudentMust[],
): Obstacle[] {
  const effort = new Effort(STEPS);
  const builtIn = musts.filter((must) => !must.rule);
  const loads = data.timedExamsOfStudent;
  const known = new Map<string, Pick<Overload, 'most' | 'rules'>>();
  const overloads: Overload[] = [];
  for (const student of [...loads.keys()].sort((a, b) => loads[b].length - loads[a].length)) {
    const exams = loads[student].map((exam) => data.exams[exam]).filter((exam) => placeable.has(exam));
    if (exams.length < 2) continue;
    const person = data.students[student];
    const extraTimes = person.exams ? exams.map((exam) => extraTimeOf(person, exam)) : [person];
    const barred = forbiddenTimesOf(data, person);
    const rules = musts.filter(({ rule }) => rule && binds(rule, person));
    const named = namedByAnyRule(data).has(person.id) ? student : '';
    const minutes = exams.map((exam) => exam.minutes ?? Infinity);
    const key = [
      exams.length,
      Math.min(...minutes),
      Math.max(...minutes),
      extraTimes.map(extraTimeKey),
      barred.length > 0 ? [barred, minutes] : '',
      named,
    ].join();
    let limit = known.get(key);
    if (!limit) {
      if (effort.spent) continue;
      const shut = exams.map((exam) => new Set(barred.length > 0 ? barredPeriodsOf(data)(person, exam) : []));
      const periods = data.periods.filter((period) => shut.some((own) => !own.has(period)));
      const lengths = lengthsOf(exams, extraTimes);
      const mostWith = (some: StudentMust[]): number => {
        effort.spend(periods.length * (periods.length + STEPS_PER_PERIOD));
        return mostSittings(data, periods, lengths, [...builtIn, ...some], person);
      };
      const most = mostWith(rules);
      limit = { most, rules: most < exams.length ? essential(rules, (some) => mostWith(some) === most) : [] };
      known.set(key, limit);
    }
    if (limit.most < exams.length) overloads.push({ student, exams, ...limit, barred: barred.length > 0 });
  }
  const standing = alternativePolicyOf(data.dataset).allowed
    ? overloads.filter((each) => standsAnyway(data, each))
    : overloads;
  const alike = Map.groupBy(standing, ({ most, rules: own }) => [most, own.map((must) => must.title)].join());
  return [...alike.values()].map((own) => obstacleOf(data, own));
}
