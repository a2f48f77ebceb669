// Rotas for --staff (2,000) people and --rooms (500) rooms of two invigilators, all in use in each of 24 periods.
// In the plain one, every room is alike. The other has two campuses, papers of many lengths, time to report and to
// clear away, periods close together, and staff of uneven shares who are kept from their own exams.

import type { Dataset } from '../../shared/model/dataset';
import { indexDataset } from '../../shared/model/indexed-dataset';
import type { Timetable } from '../../shared/model/timetable';
import { staffNoticesBetween } from '../../shared/rota/changes';
import { loadsOf, minutesOn } from '../../shared/rota/loads';
import { withRota } from '../../shared/rota/make-rota';
import { rotaCountsOf } from '../../shared/rota/objections';
import { type ResolvedTimetable, resolveTimetable } from '../../shared/timetable/resolve';
import { days, example, people } from '../support/examples';
import { madeUpStaff } from '../support/staff';
import { flag, target } from './support/solving';

const [staffCount, roomCount] = [Number(flag('staff', '2000')), Number(flag('rooms', '500'))];
const codes = people('E', 24 * roomCount);

function sessionOf(isPlain: boolean): ResolvedTimetable {
  const calendar = days(8, isPlain ? ['09:00', '13:00', '16:00'] : ['09:00', '12:00', '15:00']);
  const { periods } = example({}, { calendar });
  const dates = [...new Set(periods.map(({ date }) => date!))];
  const rooms = people('R', roomCount).map((name, index) => ({
    name,
    seats: 2,
    ...(!isPlain && { campus: ['North', 'South'][index % 2] }),
  }));
  const exams = codes.map((code, index) => [
    code,
    { students: people(`${code}-`, 2), minutes: isPlain ? 120 : 60 + 15 * (index % 7) },
  ]);
  const parts: Partial<Dataset> = isPlain
    ? {
        invigilation: { least: 2 },
        staff: people('T', staffCount).map((id, index) => ({
          id,
          chief: index % 2 === 0,
          maxPerDay: 2,
          unavailable: [dates[Math.floor(index / 3) % dates.length]],
        })),
      }
    : {
        invigilation: { least: 2, before: 20, after: 10, ownExam: 'barred' },
        staff: madeUpStaff(staffCount, dates, codes).map((person, index) => ({
          ...person,
          chief: index % 2 === 0,
          maxPerDay: 2 + (index % 2),
        })),
      };
  const data = example(Object.fromEntries(exams), { ...parts, calendar, rooms });
  const placements: Timetable['placements'] = codes.map((exam, index) => ({
    exam,
    period: periods[Math.floor(index / roomCount)].id,
    rooms: [
      { room: rooms[index % roomCount].name, seats: [1, 2].map((seat) => ({ seat, student: `${exam}-${seat}` })) },
    ],
  }));
  return resolveTimetable(data, { placements, alternativeTimes: [] });
}

function measure(before: ResolvedTimetable, goal: 'anew' | 'mend') {
  const began = process.cpuUsage();
  const after = withRota(before, goal);
  const { user, system } = process.cpuUsage(began);
  const gaps = loadsOf(after).map(({ duties, fair }) => Math.abs(minutesOn(duties) - fair));
  const figures = {
    'CPU seconds': +((user + system) / 1e6).toFixed(1),
    'peak MB': Math.round(process.resourceUsage().maxRSS / 1024),
    ...rotaCountsOf(after)!,
    'most minutes from fair': Math.round(Math.max(...gaps)),
    'duties given': staffNoticesBetween(before, after).flatMap(({ gained }) => gained).length,
  };
  return { after, figures };
}

for (const name of ['plain', 'varied']) {
  const made = measure(sessionOf(name === 'plain'), 'anew');
  const { dataset } = made.after.data;
  const staff = dataset.staff!.map((each, index) =>
    index % 50 === 0 ? { ...each, unavailable: [...each.unavailable!, '2027-01-13'] } : each,
  );
  const mended = measure(resolveTimetable(indexDataset({ ...dataset, staff }), made.after.stored), 'mend');
  console.table({ [name]: made.figures, mended: mended.figures });
  const isMet = [made, mended].every(
    ({ figures }) =>
      figures['CPU seconds'] <= 20 && figures['peak MB'] <= 1024 && figures.unfilled + figures.broken === 0,
  );
  target(isMet, `every duty of the ${name} rota is filled, and then mended, within 20 s and 1 GB`);
}
