import { isGraded } from '../../wording/graded-rules';
import { paperByPaper } from '../../model/indexed-dataset';
import type { IndexedDataset } from '../../model/indexed-dataset';
import { isRunningCost } from '../../model/running-costs';
import { evaluate, type Finding } from '../../rules/evaluate';
import { qualityOf } from '../../rules/quality';
import { countsToShow, ROOM_COUNTS, type RoomCounts, roomCountsOf } from '../../rules/room-counts';
import { sentenceOf } from '../../rules/sentences';
import { verdictOf } from '../../rules/verdict';
import type { ReportContext } from '../context';
import {
  type DocumentColumn,
  type DocumentPart,
  type DocumentTable,
  dotted,
  type PrintDocument,
  tableOf,
} from '../document';

/** With these the summary still fits on one page of either paper. */
const MOST_RULES = 4;
const LONGEST_RULE = 105;

function figures(sheet: string, values: Record<string, number>): DocumentTable {
  const columns = Object.keys(values).map((label): DocumentColumn => ({ label, kind: 'number' }));
  return { sheet, layout: 'figures', columns, rows: [Object.values(values)] };
}

/** A rule's own sentence names the students whom it binds. */
function titleOf(data: IndexedDataset, { rule, title }: Finding): string {
  if (!rule || !('students' in rule) || !rule.students) return title;
  return `${sentenceOf({ ...rule, students: undefined }, data)} (only for some students)`;
}

function shortened(text: string): string {
  return text.length > LONGEST_RULE ? `${text.slice(0, LONGEST_RULE).replace(/\s+\S*$/, '')}…` : text;
}

function roomsTable(counts: RoomCounts): DocumentTable {
  const names = countsToShow(counts);
  const columns = names.map((name): DocumentColumn => ({ label: ROOM_COUNTS[name], kind: 'number' }));
  const row = names.map((name) => counts[name]);
  return { sheet: 'Rooms and staff', layout: 'counts', caption: 'Rooms and staff', columns, rows: [row] };
}

function isMet({ applies, count }: Finding): boolean {
  return applies && count === 0;
}

function resultOf(finding: Finding): string {
  if (finding.count > 0) return finding.must ? 'Broken' : 'Partly met';
  return finding.applies ? 'Met' : 'Cannot apply';
}

function partOf(context: ReportContext): DocumentPart {
  const { data, timetable, formats } = context;
  const quality = qualityOf(timetable);
  const { findings, unplaced } = evaluate(timetable);
  const alternatives = timetable.alternatives.size;
  const roomCounts = roomCountsOf(timetable);
  // The running costs are told in counts of their own.
  const rules = findings.filter((each) => !isGraded(each) && (each.rule ? !isRunningCost(each.rule) : each.count > 0));
  const rank = (finding: Finding): number => (isMet(finding) ? 2 : Number(!finding.must));
  const shown = rules.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_RULES);
  const rest = rules.filter((each) => !shown.includes(each));
  const ends = data.periods.length
    ? new Set([data.periods[0], data.periods[data.periods.length - 1]].map((each) => formats.day(each, 'long')))
    : [];

  const size = figures('Size', {
    Students: data.examsOfStudent.filter((exams) => exams.length > 0).length,
    'Exams placed': paperByPaper(data.exams.filter(({ index }) => !unplaced.includes(index))).length,
    Periods: data.periods.length,
    'Most seats at once': Math.max(0, ...quality.seatsPerPeriod),
  });
  const ofStudents = [
    figures('Quality', {
      'Students with a clash': quality.clashes.students.length,
      ...(alternatives > 0 && { 'Alternative times': alternatives }),
      ...(context.has.dates
        ? {
            'With exams back to back': quality.backToBack.students.length,
            'With two in a day': quality.twoInADay.students.length,
            'With three in a day': quality.threeInADay.students.length,
          }
        : { 'With exams in adjacent periods': quality.gaps[1].students.length }),
    }),
    tableOf(
      [
        { label: 'Gap', kind: 'text', of: ({ label }) => (context.has.dates ? label : numberedGap(label)) },
        { label: 'How often', kind: 'bar', share: 4, of: ({ count }) => count },
      ],
      quality.gaps,
      { sheet: 'Gaps', caption: 'From one of a student’s exams to their next' },
    ),
  ];
  const { clashesKnown } = verdictOf(timetable);
  const tables = [
    size,
    ...(clashesKnown ? ofStudents : []),
    ...(roomCounts ? [roomsTable(roomCounts)] : []),
    tableOf(
      [
        { label: 'Rule', kind: 'text', share: 5, of: (finding) => shortened(titleOf(data, finding)) },
        { label: 'Kind', kind: 'text', of: ({ must }) => (must ? 'Must' : 'Preference') },
        {
          label: 'Result',
          kind: 'code',
          of: resultOf,
        },
        { label: 'Students affected', kind: 'number', of: ({ students }) => students.length },
      ],
      shown,
      { sheet: 'Rules', caption: 'Rules' },
    ),
  ];
  const met = rest.filter(isMet).length;
  const notes = [
    ...(rest.length > 0
      ? [`${formats.plural(rest.length, 'further rule')}, of which ${formats.count(met)} fully met.`]
      : []),
    clashesKnown
      ? `Proximity cost (Carter’s measure, lower is better): ${formats.count(Number(quality.carterCost.toFixed(2)))}.`
      : 'Nobody is enrolled, so clashes and gaps cannot be known.',
  ];
  return { title: 'Quality summary', subtitle: dotted([...ends].join(' to ')), tables, notes };
}

/** In a numbered calendar each period counts as a day. */
function numberedGap(label: string): string {
  return label.replace('day', 'period').replace('A week', '7 periods');
}

/** One page for a committee. It names no student. */
export function qualitySummary(context: ReportContext): PrintDocument {
  return { title: 'Quality summary', parts: [() => partOf(context)] };
}
