import type { Course, Student } from '../../../shared/model/dataset';
import { countIn, extraTimeIn } from '../values/amounts';
import { remembering } from '../values/tally';
import { durationIn } from '../values/times';
import { quoted } from '../values/words';
import { yesOrNo } from '../vocabulary/statuses';
import { barredReader, type KnownDates, NO_DATES } from './dates';
import type { Fate } from './fates';
import type { Reading } from './reading';

// What a row says of an exam or a student beyond who they are. Each reader gives only the fields that are filled.

type ExamDetails = Pick<Course, 'title' | 'department' | 'minutes' | 'expected'>;
type Arrangements = Pick<Student, 'extraTimePercent' | 'separateRoom' | 'unavailable'>;

const NOT_YET_KNOWN = /^(|0|00?:00(:00)?|tb[acd]|\?+)$/i;

export function examDetailReader(reading: Reading): (row: string[]) => ExamDetails | Fate {
  if (reading.columns('title', 'department', 'duration', 'size').length === 0) return () => ({});
  const [title, department, duration, size] = (['title', 'department', 'duration', 'size'] as const).map((role) =>
    reading.field(role),
  );
  const [column] = reading.columns('duration');
  const minutesIn = remembering((text) => durationIn(text, column.heading));
  return (row) => {
    const details: ExamDetails = {};
    if (title(row)) details.title = title(row).replaceAll('\n', ' ');
    if (department(row)) details.department = department(row);
    if (!NOT_YET_KNOWN.test(duration(row))) {
      const minutes = minutesIn(duration(row));
      if (!minutes) return reading.fault(`${quoted(duration(row))} is not a duration such as 120, 2:00 or 1h30.`);
      details.minutes = minutes;
    }
    if (!NOT_YET_KNOWN.test(size(row))) {
      const expected = countIn(size(row));
      if (expected === null) return reading.fault(`${quoted(size(row))} is not a number of students.`);
      details.expected = expected;
    }
    return details;
  };
}

export function arrangementReader(
  reading: Reading,
  known: KnownDates = NO_DATES,
): (row: string[]) => Arrangements | Fate {
  if (reading.columns('extra-time', 'own-room', 'barred').length === 0) return () => ({});
  const [extraTime, ownRoom, barred] = [
    reading.field('extra-time'),
    reading.field('own-room'),
    barredReader(reading, known),
  ];
  return (row) => {
    const percent = extraTimeIn(extraTime(row));
    if (percent === null)
      return reading.fault(`${quoted(extraTime(row))} does not say how much extra time, as 25% does.`);
    const separate = /^(own|separate|single|individual|required)/i.test(ownRoom(row)) || yesOrNo(ownRoom(row));
    if (separate === null) return reading.fault(`${quoted(ownRoom(row))} is neither yes nor no, for a separate room.`);
    const unavailable = barred(row);
    if ('fate' in unavailable) return unavailable;
    return {
      ...(percent > 0 && { extraTimePercent: percent }),
      ...(separate && { separateRoom: true }),
      ...(unavailable.length > 0 && { unavailable }),
    };
  };
}
