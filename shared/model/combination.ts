import { UserError } from './errors';

/** Saturation degree, highest cost, largest degree, largest weighted degree and largest enrolment. */
export const HEURISTICS = ['SD', 'HC', 'LD', 'LWD', 'LE'] as const;
export type Heuristic = (typeof HEURISTICS)[number];

/** What a condition can look at: an exam's heuristics, or how many of all the exams have had their turn. */
export type Measure = Heuristic | 'FULL';

/** The paper's form, as in `SD-HC(LE)`. The first primary is the priority. */
export interface Hierarchy {
  kind: 'hierarchy';
  primaries: Heuristic[];
  secondary: Heuristic | null;
}

/** Exams that meet the condition go before all the others, and each group has its own order. */
export interface Branching {
  kind: 'if';
  condition: Condition;
  met: Combination;
  unmet: Combination;
}

export type Combination = Hierarchy | Branching;

export type Operator = '<' | '>';

/** A percentage is of the most that the measure can reach, and two heuristics compare as such shares. */
export type Comparison =
  | { kind: 'threshold'; measure: Measure; operator: Operator; value: number; percent: boolean }
  | { kind: 'versus'; measure: Heuristic; operator: Operator; other: Heuristic };

export type Condition =
  Comparison | { kind: 'and' | 'or'; left: Condition; right: Condition } | { kind: 'not'; condition: Condition };

/** The four that the paper studies. */
export const PRESETS = ['SD-HC', 'SD-HC(LD)', 'SD-HC(LWD)', 'SD-HC(LE)'] as const;

/** A fifth preset, which `npm run bench -- evolved` bred over several datasets. */
export const EVOLVED = { name: 'evolved', combination: 'if SD < 3 then SD-LWD else HC-LWD' } as const;

/** In place of a combination, asks for a search for one. */
export const AUTO = 'auto';

const MAX_LENGTH = 2000;

export function printCombination(combination: Combination): string {
  if (combination.kind === 'hierarchy') {
    return combination.primaries.join('-') + (combination.secondary ? `(${combination.secondary})` : '');
  }
  const { condition, met, unmet } = combination;
  const first = met.kind === 'if' ? `(${printCombination(met)})` : printCombination(met);
  return `if ${printCondition(condition)} then ${first} else ${printCombination(unmet)}`;
}

function printCondition(condition: Condition): string {
  const part = (each: Condition): string => ('left' in each ? `(${printCondition(each)})` : printCondition(each));
  switch (condition.kind) {
    case 'threshold':
      return `${condition.measure} ${condition.operator} ${condition.value}${condition.percent ? '%' : ''}`;
    case 'versus':
      return `${condition.measure} ${condition.operator} ${condition.other}`;
    case 'not':
      return `not ${part(condition.condition)}`;
    default:
      return `${part(condition.left)} ${condition.kind} ${part(condition.right)}`;
  }
}

/** Reads `evolved`, or what `printCombination` writes, in any letter case and spacing, and with any kind of dash. */
export function parseCombination(text: string): Combination {
  if (text.length > MAX_LENGTH) throw new UserError(`A combination can have at most ${MAX_LENGTH} characters.`);
  return new Parser(text.trim().toLowerCase() === EVOLVED.name ? EVOLVED.combination : text).whole();
}

class Parser {
  private readonly words: string[];
  private position = 0;

  constructor(private readonly text: string) {
    this.words = text.replace(/[\p{Pd}−]/gu, '-').match(/\p{L}+|\d{1,12}(?:\.\d{1,6})?|\S/gu) ?? [];
  }

  whole(): Combination {
    const combination = this.combination();
    if (this.position < this.words.length) this.expected('nothing more');
    return combination;
  }

  private combination(): Combination {
    if (this.takes('(')) return this.closed(this.combination());
    if (!this.takes('if')) return this.hierarchy();
    const condition = this.condition();
    this.needs('then');
    const met = this.combination();
    this.needs('else');
    return { kind: 'if', condition, met, unmet: this.combination() };
  }

  private hierarchy(): Hierarchy {
    const primaries = [this.heuristic()];
    while (this.takes('-')) primaries.push(this.heuristic());
    const secondary = this.takes('(') ? this.closed(this.heuristic()) : null;
    const repeated = [...primaries, secondary].find((each, index, all) => all.indexOf(each) < index);
    if (repeated) this.fail(`${repeated} is used twice in one ordering`);
    return { kind: 'hierarchy', primaries, secondary };
  }

  private condition(): Condition {
    let left = this.conjunction();
    while (this.takes('or')) left = { kind: 'or', left, right: this.conjunction() };
    return left;
  }

  private conjunction(): Condition {
    let left = this.factor();
    while (this.takes('and')) left = { kind: 'and', left, right: this.factor() };
    return left;
  }

  private factor(): Condition {
    if (this.takes('not')) return { kind: 'not', condition: this.factor() };
    return this.takes('(') ? this.closed(this.condition()) : this.comparison();
  }

  private comparison(): Comparison {
    const measure = this.takes('FULL') ? 'FULL' : this.heuristic();
    const operator = this.takes('<') ? '<' : this.takes('>') ? '>' : this.expected('“<” or “>”');
    if (!/^\d/.test(this.words[this.position] ?? '')) {
      if (measure === 'FULL') this.expected('a percentage');
      return { kind: 'versus', measure, operator, other: this.heuristic('a number or ') };
    }
    const value = Number(this.words[this.position++]);
    const percent = this.takes('%');
    if (measure === 'FULL' && !percent) this.expected('“%”');
    return { kind: 'threshold', measure, operator, value, percent };
  }

  private heuristic(alternative: string = ''): Heuristic {
    return (
      HEURISTICS.find((each) => this.takes(each)) ?? this.expected(`${alternative}one of ${HEURISTICS.join(', ')}`)
    );
  }

  private closed<Inside>(inside: Inside): Inside {
    this.needs(')');
    return inside;
  }

  private takes(word: string): boolean {
    if (this.words[this.position]?.toUpperCase() !== word.toUpperCase()) return false;
    this.position++;
    return true;
  }

  private needs(word: string): void {
    if (!this.takes(word)) this.expected(`“${word}”`);
  }

  private expected(what: string): never {
    const found = this.words[this.position];
    this.fail(`expected ${what}, but ${found ? `found “${found}”` : 'it ends there'}`);
  }

  private fail(cause: string): never {
    throw new UserError(
      `The combination “${this.text}” cannot be read: ${cause}. ` +
        'Examples are SD, SD-HC(LE) and “if SD < 3 then SD-HC else HC(LE)”.',
    );
  }
}
