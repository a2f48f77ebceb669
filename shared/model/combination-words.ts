import type { Combination, Comparison, Condition, Heuristic, Hierarchy, Measure } from './combination';

interface Wording {
  /** The paper's name. */
  name: string;
  /** Completes "the exam with…". */
  most: string;
  /** What the heuristic counts. */
  counts: string;
}

export const HEURISTIC_WORDS: Record<Heuristic, Wording> = {
  SD: { name: 'Saturation degree', most: 'the fewest free periods left', counts: 'free periods left' },
  HC: { name: 'Highest cost', most: 'the most risk of crowding its students', counts: 'points of crowding risk' },
  LD: { name: 'Largest degree', most: 'the most exams it could clash with', counts: 'exams it could clash with' },
  LWD: {
    name: 'Largest weighted degree',
    most: 'the most students shared with other exams',
    counts: 'students shared with other exams',
  },
  LE: { name: 'Largest enrolment', most: 'the most students', counts: 'students' },
};

/** One line of an explanation. A deeper line belongs to the shallower one above it. */
export interface ExplainedLine {
  depth: number;
  text: string;
}

/** A combination in plain words: one line for the paper's form, and a line per rule for a tree. */
export function explainCombination(combination: Combination, depth: number = 0): ExplainedLine[] {
  if (combination.kind === 'hierarchy') return [{ depth, text: explainHierarchy(combination) }];
  const lines: ExplainedLine[] = [];
  let rest: Combination = combination;
  for (; rest.kind === 'if'; rest = rest.unmet) {
    const text = `${lines.length ? 'Next' : 'First'}, if ${explainCondition(rest.condition)}:`;
    lines.push({ depth, text }, ...explainCombination(rest.met, depth + 1));
  }
  return [...lines, { depth, text: 'Then the rest:' }, ...explainCombination(rest, depth + 1)];
}

function explainHierarchy({ primaries, secondary }: Hierarchy): string {
  const [priority, ...others] = primaries.map((each) => HEURISTIC_WORDS[each].most);
  const ties = others.length > 1 ? [`the best mix of ${others.join(' and ')}`] : others;
  if (secondary) ties.push(HEURISTIC_WORDS[secondary].most);
  return `Take the exam with ${priority}.${ties.length ? ` In a tie, the one with ${ties.join(', then ')}.` : ''}`;
}

function explainCondition(condition: Condition): string {
  const part = (each: Condition): string => ('left' in each ? `(${explainCondition(each)})` : explainCondition(each));
  if (condition.kind === 'not') return `it is not so that ${part(condition.condition)}`;
  if ('left' in condition) return `${part(condition.left)} ${condition.kind} ${part(condition.right)}`;
  return explainComparison(condition);
}

function explainComparison(comparison: Comparison): string {
  const counts = (measure: Measure): string => (measure === 'FULL' ? 'done' : HEURISTIC_WORDS[measure].counts);
  const { measure, operator } = comparison;
  if (comparison.kind === 'versus') {
    const size = operator === '<' ? 'lower' : 'higher';
    const share = `a ${size} share of the most possible ${counts(measure)}`;
    return `the exam has ${share} than of the most possible ${counts(comparison.other)}`;
  }
  const amount = `${operator === '<' ? 'under' : 'over'} ${comparison.value}`;
  if (measure === 'FULL') return `the timetable is ${amount}% ${counts(measure)}`;
  return `the exam has ${amount}${comparison.percent ? '% of the most possible' : ''} ${counts(measure)}`;
}
