import type { Finding } from '../../rules/evaluate';
import { qualityOf } from '../../rules/quality';
import { type Column, type Document, dotted, type Part, type Table, tableOf } from '../document';
import type { Source } from '../source';
import { isSpread } from './affected';

/** With these the summary still fits on one page of either paper. */
const MOST_RULES = 5;
const LONGEST_RULE = 105;

function figures(sheet: string, values: Record<string, number>): Table {
  const columns = Object.keys(values).map((label): Column => ({ label, kind: 'number' }));
  return { sheet, layout: 'figures', columns, rows: [Object.values(values)] };
}

function shortened(text: string): string {
  return text.length > LONGEST_RULE ? `${text.slice(0, LONGEST_RULE).replace(/\s+\S*$/, '')}…` : text;
}

function partOf(source: Source): Part {
  const { data, timetable, formats } = source;
  const quality = qualityOf(data, timetable);
  const { findings, unplaced } = source.evaluation();
  const rules = findings.filter((each) => !isSpread(each) && (each.rule || each.count > 0));
  const rank = ({ must, count }: Finding): number => (count === 0 ? 2 : Number(!must));
  const shown = rules.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_RULES);
  const rest = rules.filter((each) => !shown.includes(each));
  const ends = data.periods.length
    ? new Set([data.periods[0], data.periods[data.periods.length - 1]].map(formats.day))
    : [];

  const tables = [
    figures('Size', {
      Students: data.examsOfStudent.filter((exams) => exams.length > 0).length,
      'Exams placed': data.exams.length - unplaced.length,
      Periods: data.periods.length,
      'Most seats at once': Math.max(0, ...quality.seatsPerPeriod),
    }),
    figures('Quality', {
      'Students with a clash': quality.clashes.students.length,
      ...(source.has.dates
        ? {
            'With exams back to back': quality.backToBack.students.length,
            'With two in a day': quality.twoInADay.students.length,
            'With three in a day': quality.threeInADay.students.length,
          }
        : { 'With exams in adjacent periods': quality.gaps[1].students.length }),
    }),
    tableOf(
      [
        { label: 'Gap', kind: 'text', of: ({ label }) => (source.has.dates ? label : numberedGap(label)) },
        { label: 'How often', kind: 'bar', share: 4, of: ({ count }) => count },
      ],
      quality.gaps,
      { sheet: 'Gaps', caption: 'From one of a student’s exams to their next' },
    ),
    tableOf(
      [
        { label: 'Rule', kind: 'text', share: 5, of: ({ title }) => shortened(title) },
        { label: 'Kind', kind: 'text', of: ({ must }) => (must ? 'Must' : 'Preference') },
        {
          label: 'Result',
          kind: 'code',
          of: ({ must, count }) => (count === 0 ? 'Met' : must ? 'Broken' : 'Partly met'),
        },
        { label: 'Students affected', kind: 'number', of: ({ students }) => students.length },
      ],
      shown,
      { sheet: 'Rules', caption: 'Rules' },
    ),
  ];
  const met = rest.filter(({ count }) => count === 0).length;
  const notes = [
    ...(rest.length > 0
      ? [`${formats.count(rest.length, 'further rule')}, of which ${formats.number(met)} fully met.`]
      : []),
    `Proximity cost (Carter’s measure, lower is better): ${formats.number(Number(quality.carterCost.toFixed(2)))}.`,
  ];
  return { title: 'Quality summary', subtitle: dotted([...ends].join(' to ')), tables, notes };
}

/** In a numbered calendar each period counts as a day. */
function numberedGap(label: string): string {
  return label.replace('day', 'period').replace('A week', '7 periods');
}

/** One page for a committee. It names no student. */
export function qualitySummary(source: Source): Document {
  return { title: 'Quality summary', parts: [() => partOf(source)] };
}
