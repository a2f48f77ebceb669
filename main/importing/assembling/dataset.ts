import { unapprovedOf } from '../../../shared/dataset-edits/comments';
import type { Calendar } from '../../../shared/model/calendar';
import type { Dataset, GivenRoom } from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';
import type { ImportMode, Kind } from '../../../shared/model/importing';
import type { MergeChoices } from '../merging/changes';
import { type Merged, mergeFiles, withQuestions } from '../merging/dataset';
import { isSettled, nothingIn, warningsOf } from '../reading/accounts';
import { ArrangementMerger } from '../reading/arrangement-merger';
import { arrangementQuestions } from '../reading/arrangement-questions';
import { readCrossListings } from '../reading/cross-listings';
import { readEnrolments } from '../reading/enrolments';
import { FileValues } from '../reading/file-values';
import { ParsedEnrolments } from '../reading/parsed-enrolments';
import { describesExams, noteAliases, readExamList, readTimetableDetails } from '../reading/exam-list';
import type { SheetReading } from '../reading/reading';
import { givesSeats, readRoomList } from '../reading/rooms';
import { readStaffList } from '../reading/staff';
import { readStudentList } from '../reading/student-list';
import { stateEnrolments } from '../reading/state-enrolments';
import { lengthQuestions } from '../review/lengths';
import { stillEnrolled } from '../review/still-enrolled';
import { sentencesOf, suspicionsOf } from '../review/suspicions';
import { idleArrangements, unmetNeeds } from '../review/unmet';
import { quoted, someOf } from '../text/words';
import { stateWrittenLengths } from '../timetables/written-times';
import { withBoardSeason } from './board-season';

/** What the officer has chosen for the import as a whole. */
export interface ImportChoices extends MergeChoices {
  mode?: ImportMode;
  /** A set-up file's rooms and calendar, which will take the place of the dataset's. */
  fromSetup?: { rooms: GivenRoom[]; calendar: Calendar };
}

function checkYield(readings: SheetReading[], parsed: ParsedEnrolments): void {
  const lists = readings.filter(({ mapping }) => mapping.kind !== null && mapping.kind !== 'timetable');
  if (readings.every(({ mapping }) => mapping.kind === null))
    throw new UserError('Every sheet is left out, so there is nothing to import.');
  const idle = lists.filter(({ counts }) => counts.every(({ outcome }) => outcome === 'left out'));
  const enrolments = lists.find(({ mapping }) => mapping.kind === 'enrolments');
  if (enrolments && parsed.enrolments === 0) throw nothingIn(enrolments, 'enrolments');
  if (idle.length > 0 && idle.length === lists.length) throw nothingIn(idle[0], `${idle[0].mapping.kind} to import`);
  for (const reading of idle) reading.warn('None of its rows was used.');
}

function sharedExams(enrolments: SheetReading[]): string[] {
  const lists = enrolments.filter(({ mapping }) => mapping.layout === 'one-exam');
  return [...Map.groupBy(lists, ({ mapping }) => mapping.exam)]
    .filter(([, sheets]) => sheets.length > 1)
    .map(([exam, sheets]) => `${someOf(sheets.map(({ place }) => place))} are all read as the exam ${quoted(exam)}.`);
}

/** Reads every sheet but a timetable into the dataset. The result counts only once the readings have no questions. */
export function assembleDataset(readings: SheetReading[], before: Dataset, choices: ImportChoices = {}): Merged {
  const of = (kind: Kind): SheetReading[] => readings.filter(({ mapping }) => mapping.kind === kind);
  // Written dates take their year, and the order of day and month, from the calendar that the dataset will have.
  const { calendar } = choices.fromSetup ?? before;
  const [enrolments, parsed, values] = [
    of('enrolments'),
    new ParsedEnrolments(calendar),
    new FileValues({ ...before, calendar }),
  ];
  for (const reading of of('exams')) noteAliases(reading, parsed);
  for (const reading of enrolments) readEnrolments(reading, parsed);
  const seatsFirst = of('rooms').sort((a, b) => Number(givesSeats(b)) - Number(givesSeats(a)));
  for (const reading of seatsFirst) readRoomList(reading, values);
  const arrangements = new ArrangementMerger(
    values,
    choices.fromSetup?.rooms.length ? choices.fromSetup.rooms : values.dataset.rooms,
  );
  if (enrolments.length > 0) stateEnrolments(parsed, values, arrangements);
  // The lengths in a timetable yield to those in a list of exams.
  const unread = readings.filter(describesExams).flatMap((reading) => readTimetableDetails(reading, parsed, values));
  // Lists of sections come first, so that the titles of their courses have the last word.
  const rowsOf = ({ sheet }: SheetReading): number => sheet.grid.length;
  for (const reading of of('exams').sort((a, b) => rowsOf(b) - rowsOf(a))) readExamList(reading, parsed, values);
  stateWrittenLengths(readings, values);
  for (const reading of of('cross-listings')) readCrossListings(reading, values);
  for (const reading of of('students')) readStudentList(reading, values, parsed, arrangements);
  for (const reading of of('staff')) readStaffList(reading, values);
  if (isSettled(readings)) checkYield(readings, parsed);

  const merged = mergeFiles(before, values, choices);
  const askings = arrangementQuestions(arrangements, merged.dataset);
  const season = withBoardSeason(before, merged.dataset, readings, choices.fromSetup?.calendar.kind === 'dated');
  const dataset = withQuestions(season.dataset, [
    ...lengthQuestions(before, merged.dataset),
    ...askings,
    ...values.askings,
  ]);
  const lists = readings.filter(({ mapping }) => mapping.kind !== 'timetable');
  return {
    ...merged,
    dataset,
    warnings: [
      ...merged.warnings,
      ...season.notes,
      ...sentencesOf([
        ['Some values differ between the sheets, and the last one read counts', values.disagreements],
        [
          'Some students have an arrangement beside only their first exam, and are given it in all. Write No or 0% where it does not apply',
          [...arrangements.firstRowOnly],
        ],
        [
          'Some students keep an earlier file’s arrangements, for which this one has an empty cell or no row. Write No to take them away',
          arrangements.leftUnsaid(),
        ],
        [
          'Words that are no arrangement stay in the office until you approve them, or name their column as the note. These students have some',
          dataset.students.flatMap((each) =>
            arrangements.taken.has(each.id) && unapprovedOf(each).length > 0 ? each.id : [],
          ),
        ],
      ]),
      ...unread,
      ...stillEnrolled(dataset, parsed.dropped),
      ...sharedExams(enrolments),
      ...suspicionsOf(parsed, dataset),
      ...unmetNeeds(dataset),
      ...idleArrangements(dataset),
      ...warningsOf(lists),
    ],
  };
}
