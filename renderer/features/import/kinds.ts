import type { Kind } from '../../../shared/model/importing';

interface KindWords {
  title: string;
  prompt: string;
  advice: string;
  /** The screen that shows the result. */
  screen: string;
}

export const KIND_WORDS: Record<Kind, KindWords> = {
  enrolments: {
    title: 'Import enrolments',
    prompt: 'Drop your enrolment export here',
    advice:
      'Use it just as your student system gave it: Excel, CSV or text, in any layout. Add lists of exams, ' +
      'rooms and arrangements, a timetable or an exam board’s, or one class list for each exam: a whole folder will do.',
    screen: 'enrolments',
  },
  exams: {
    title: 'Import an exam list',
    prompt: 'Drop your list of exams here',
    advice: 'A row for each exam, with its code and any of its title, duration, department, size, lecturers and mode.',
    screen: 'exams',
  },
  students: {
    title: 'Import students’ arrangements',
    prompt: 'Drop your list of arrangements here',
    advice:
      'Use the disability office’s sheet as it is: student ids, with ticks or with words such as “25% extra time, own room”. ' +
      'A row that names an exam is for that paper only. Names, e-mail addresses, campuses and barred dates can come too.',
    screen: 'enrolments',
  },
  rooms: {
    title: 'Import a room list',
    prompt: 'Drop your list of rooms here',
    advice:
      'A row for each room, with its name, its exam seats and perhaps its building, campus and tags. Rooms fill in this order.',
    screen: 'rooms',
  },
  staff: {
    title: 'Import a staff list',
    prompt: 'Drop your list of invigilators here',
    advice:
      'A row for each person, with an id or a name, and any of e-mail address, share of a load, most duties a day, chief, ' +
      'own exams and unavailable dates. A grid of ticks, with a column for each date or period, will do too.',
    screen: 'staff',
  },
  timetable: {
    title: 'Import a timetable',
    prompt: 'Drop a timetable made elsewhere here',
    advice:
      'A row for each exam, with its date and time or its period, and perhaps its rooms; or a grid of days and ' +
      'times. Sittings checks it against your enrolments and rules.',
    screen: 'timetable',
  },
  'cross-listings': {
    title: 'Import cross-listings',
    prompt: 'Drop your list of cross-listed codes here',
    advice: 'A row for each shared exam, with the codes that sit it.',
    screen: 'exams',
  },
};
