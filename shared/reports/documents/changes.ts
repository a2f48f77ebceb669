import { changeLabel, placeWords } from '../../wording/notices';
import {
  changesBetween,
  type ExamChange,
  type ExamPlace,
  type Notice,
  type StudentPlace,
  studentsToTell,
} from '../../timetable/changes';
import { isOnChosenDay, narrowing, type ReportContext } from '../context';
import { type DocumentPart, dotted, type Fields, type PrintDocument, tableOf } from '../document';
import * as field from '../fields';
import { markOf } from '../input';
import { CHANGE_HEADINGS } from '../own-columns';
import { chosenStaffNotices, staffNoticeTable } from './duties';

type Place = ExamPlace | StudentPlace;
type Change = { code: string; before: Place | null; after: Place | null };

function roomsOf(place: Place): string[] {
  if ('sittings' in place) return place.sittings.flatMap(({ rooms }) => rooms);
  return place.room === null ? [] : [place.room];
}

export function changesList(context: ReportContext): PrintDocument {
  const { earlier, data, formats, choices } = context;
  if (!earlier) return { title: 'Changes', parts: [] };
  const title = `Changes since ${markOf(earlier).toLowerCase()}`;

  const describe = (place: Place | null): string | null => place && placeWords(formats, place);

  const departments = new Map<string, string>();
  for (const { exams, dataset } of [earlier.timetable.data, data]) {
    for (const { code, department } of [...exams, ...dataset.courses])
      if (department) departments.set(code, department);
  }
  const isChosen = ({ code, before, after }: Change): boolean =>
    (choices.department === undefined || departments.get(code) === choices.department) &&
    [before, after].some(
      (place) =>
        isOnChosenDay(choices, place?.period ?? null) &&
        (choices.room === undefined || (place !== null && roomsOf(place).includes(choices.room))),
    );

  const what: Fields<ExamChange | Notice> = [
    { label: CHANGE_HEADINGS.change, kind: 'code', of: changeLabel },
    { label: CHANGE_HEADINGS.before, kind: 'text', share: 4, of: ({ before }) => describe(before) },
    { label: CHANGE_HEADINGS.after, kind: 'text', share: 4, of: ({ after }) => describe(after) },
  ];
  const part = (): DocumentPart => {
    const changes = changesBetween(earlier.timetable, context.timetable);
    const ids = new Set(choices.students);
    const notices = changes.notices.filter((each) => (ids.size === 0 || ids.has(each.student.id)) && isChosen(each));
    const theirs = new Set(notices.map(({ code }) => data.examIndex.get(code)));
    const exams = changes.exams.filter(
      (each) => isChosen(each) && (ids.size === 0 || theirs.has(data.examIndex.get(each.code))),
    );
    const staff = chosenStaffNotices(context);
    const told = studentsToTell(notices);
    return {
      title,
      subtitle: dotted(
        `${formats.plural(exams.length, 'exam')} changed`,
        `${formats.plural(told, 'student')} to tell`,
        staff.length > 0 && `${formats.count(staff.length)} of the staff to tell`,
        narrowing(context),
      ),
      tables: [
        tableOf([...field.paper(context), ...what, field.headcount], exams, {
          sheet: 'Changed exams',
          caption: 'Exams that changed',
        }),
        tableOf([...field.student(context), field.paper(context)[0], ...what], notices, {
          sheet: 'Students to tell',
          caption: 'Students to tell',
        }),
        ...(staff.length > 0 ? [staffNoticeTable(context, staff)] : []),
      ],
      notes: exams.length + notices.length + staff.length ? [] : ['Nothing has changed.'],
    };
  };
  return { title, landscape: true, parts: [part] };
}
