import { changesBetween, type ExamChange, type ExamPlace, type Notice, type StudentPlace } from '../../editing/changes';
import { type Document, dotted, type Fields, type Part, tableOf } from '../document';
import { markOf } from '../edition';
import * as field from '../fields';
import { isOnChosenDay, narrowing, type Source } from '../source';

type Place = ExamPlace | StudentPlace;
type Change = { code: string; before: Place | null; after: Place | null };

const WORDS: Record<ExamChange['kind'] | Notice['kind'], string> = {
  added: 'New',
  removed: 'Removed',
  moved: 'New time',
  rooms: 'New rooms',
  dropped: 'No longer sits it',
  unplaced: field.NOT_PLACED,
  time: 'New time',
  room: 'New room',
  seat: 'New seat',
};

function roomsOf(place: Place): string[] {
  if ('rooms' in place) return place.rooms;
  return place.room === null ? [] : [place.room];
}

export function changesList(source: Source): Document {
  const { earlier, data, formats, choices } = source;
  if (!earlier) return { title: 'Changes', parts: [] };
  const title = `Changes since ${markOf(earlier).toLowerCase()}`;

  function describe(place: Place | null): string | null {
    if (!place) return null;
    const { period, end } = place;
    const times = period.start && end && `${formats.time(period.start)}–${formats.time(end)}`;
    const seat = 'seat' in place && place.seat !== null && `seat\u00a0${place.seat}`;
    return dotted(
      period.date ? formats.shortDate(period.date) : formats.day(period),
      times,
      roomsOf(place).join(', '),
      seat,
    );
  }

  const departments = new Map<string, string>();
  for (const { exams, dataset } of [earlier.data, data]) {
    for (const { code, department } of [...exams, ...dataset.courses])
      if (department) departments.set(code, department);
  }
  const isChosen = ({ code, before, after }: Change): boolean =>
    (choices.department === undefined || departments.get(code) === choices.department) &&
    [before, after].some(
      (place) =>
        place &&
        isOnChosenDay(choices, place.period) &&
        (choices.room === undefined || roomsOf(place).includes(choices.room)),
    );

  const what: Fields<ExamChange | Notice> = [
    { label: 'Change', kind: 'code', of: ({ kind }) => WORDS[kind] },
    { label: 'Was', kind: 'text', share: 4, of: ({ before }) => describe(before) },
    { label: 'Now', kind: 'text', share: 4, of: ({ after }) => describe(after) },
  ];
  const part = (): Part => {
    const changes = changesBetween(earlier, source);
    const ids = new Set(choices.students);
    const notices = changes.students
      .filter(({ student }) => ids.size === 0 || ids.has(student.id))
      .flatMap(({ student, notices }) => notices.filter(isChosen).map((notice) => ({ ...notice, student })));
    const theirs = new Set(notices.map(({ code }) => data.examIndex.get(code)));
    const exams = changes.exams.filter(
      (each) => isChosen(each) && (ids.size === 0 || theirs.has(data.examIndex.get(each.code))),
    );
    const told = new Set(notices.map(({ student }) => student.id)).size;
    return {
      title,
      subtitle: dotted(
        `${formats.count(exams.length, 'exam')} changed`,
        `${formats.count(told, 'student')} to tell`,
        narrowing(source),
      ),
      tables: [
        tableOf([...field.paper(source), ...what, field.headcount], exams, {
          sheet: 'Changed exams',
          caption: 'Exams that changed',
        }),
        tableOf([...field.student(source, 'staff'), field.paper(source)[0], ...what], notices, {
          sheet: 'Students to tell',
          caption: 'Students to tell',
        }),
      ],
      notes: exams.length + notices.length ? [] : ['Nothing has changed.'],
    };
  };
  return { title, landscape: true, parts: [part] };
}
