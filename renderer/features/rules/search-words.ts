import type { RuleKind } from '../../../shared/model/rule';

const OVERLOAD = 'one two three four overload bunching too many limit maximum';
const DAYS = 'monday tuesday wednesday thursday friday saturday sunday weekends mornings afternoons evenings';

/** What an officer might call each kind of rule, besides the words of its sentence. */
export const SEARCH_WORDS: Record<RuleKind, string> = {
  'max-per-day': `${OVERLOAD} per same daily`,
  'max-in-hours': `${OVERLOAD} within 24-hour`,
  'max-in-days': `${OVERLOAD} within week consecutive`,
  'max-in-periods': `${OVERLOAD} in a row consecutive sessions slots`,
  'no-back-to-back': 'back-to-back consecutive adjacent in a row successive sessions gap break',
  'no-two-apart-in-a-day': 'same morning evening wait',
  'no-evening-then-morning': 'evening late overnight night early consecutive',
  'min-rest': 'gap break minimum recovery lunch',
  'max-days-running': 'consecutive in a row successive three free rest off',
  'max-hours-per-day': 'long tiring total maximum',
  'barred-times': 'religious observance sabbath faith unavailable availability absent sport',
  spread: 'gaps spacing revision even',
  proximity: 'research spread',
  'same-period': 'together coincide simultaneous concurrent common time session slot linked',
  'different-period': 'not together separate apart clash exclusion',
  'same-day': 'together date',
  'days-apart': 'gap between separate spacing',
  'in-order': 'before after first precedence sequence paper 1 2',
  'straight-after': 'consecutive back to back-to-back immediately follows next quarantine',
  'allowed-periods': `fixed fix set date time pin lock slot session professional body external ${DAYS}`,
  'barred-periods': `avoid unavailable exclude never date time slot session lecturer away ${DAYS}`,
  'exams-early': 'early week marking finalists deadline start',
  'large-exams-early': 'early large big biggest marking first front load',
  'large-exams-not-last': 'early large big marking final',
  'max-seats-per-period': 'capacity cap limit maximum candidates students desks session',
  'required-rooms': 'lab laboratory computer pc studio hall venue fixed specific room',
  'room-to-itself': 'exclusive own alone sole listening audio open book venue',
  'one-room': 'not split single together venue',
  'no-mixed-durations': 'mixed durations finish disturbance',
  'alternate-papers': 'interleave cheating copying seating plan desks',
  'no-small-parts': 'overflow minimum',
  'one-building': 'site venue walk',
  'few-rooms': 'cost hire venues fewer',
  'few-periods': 'cost sessions slots empty close fewer',
  'few-invigilators': 'cost staff proctors fewer',
  'enough-staff': 'proctors short limit rota',
  'gather-extra-time': 'arrangements accommodations disability',
  'even-seats': 'balance load peak',
  'early-in-the-day': 'early mornings first avoid evenings',
};

/** What an officer may look for among the rules, and is done elsewhere. */
const ELSEWHERE: [words: RegExp, advice: string][] = [
  [
    /\blab|comput|\bpc/i,
    'Where any lab will do, give the exam a “Kind of room needed” under Exams, and the labs that kind under Rooms.',
  ],
  [
    /(mon|tues|wednes|thurs|fri|satur|sun|holi)day|weekend/i,
    'To keep a time free of every exam, use the usual week or a holiday under Calendar.',
  ],
  [/clash|at once/i, 'No student or lecturer ever has two exams at once. That needs no rule.'],
  [
    /extra time|scribe|reader|disab|religio/i,
    'A student’s arrangements and barred dates are under Enrolments, and need no rule.',
  ],
];

export function adviceFor(query: string): string[] {
  return ELSEWHERE.flatMap(([words, advice]) => (words.test(query) ? advice : []));
}
