// An exam is not left out because the few rooms for students' own needs, such as offices, are taken in every period.

import type { Period } from '../model/calendar';
import type { Exam } from '../model/indexed-dataset';
import { companions } from '../model/links';
import { compareInTurn } from '../model/order';
import { needsOfExam } from '../model/room-needs';
import { fewestSittingsOf } from '../model/sittings';
import { sum } from '../model/sum';
import { reseat } from '../seating/reseat';
import { shortfallOf } from '../seating/shortfall';
import { RoomsInUse } from '../seating/rooms-in-use';
import { placeAfterMove, withPlaces } from '../timetable/edit';
import { type Group, type ResolvedTimetable, studentsDue, studentsWithUnfixed } from '../timetable/resolve';
import { longestSitting, sittingOf } from '../timetable/schedule';
import { withAlternativeTimes } from './alternative-times';
import { pointsOf, trialOf } from './effect';

/** The period that breaks no must and seats all but some own needs: the earlier one, or else that which lacks the fewest seats. */
function periodFor(
  timetable: ResolvedTimetable,
  rooms: RoomsInUse,
  exams: Exam[],
  earlier?: Period,
): Period | undefined {
  const trial = trialOf(timetable, exams);
  const groupIn = (period: Period, exam: Exam): Group => ({
    ...sittingOf(exam, period),
    ...{ students: studentsDue(timetable, exam), spare: exam.spare, turn: 0 },
    ...{ pinned: false, alternative: null, storedRooms: [] },
  });
  const options = timetable.data.periods.flatMap((period) => {
    const effect = trial(exams.map(() => period));
    const short = effect.objections.length === 0 && rooms.ownSeatsShort(exams.map((exam) => groupIn(period, exam)));
    return short
      ? { period, cost: [Number(period !== earlier), sum([...short.values()]), pointsOf(timetable, effect)] }
      : [];
  });
  return options.sort((a, b) => compareInTurn(a.cost, b.cost)).at(0)?.period;
}

/** Places each such exam, where it was in `earlier` if it can. Its students who then have no seat are flagged by the rules. */
export function withExamsShortOfOwnRooms(timetable: ResolvedTimetable, earlier: ResolvedTimetable): ResolvedTimetable {
  const { data } = timetable;
  const hasOwnNeeds = (exam: Exam): boolean => [...needsOfExam(data)(exam).keys()].some(({ ordinary }) => !ordinary);
  if (data.rooms.length === 0) return timetable;
  let [now, rooms] = [timetable, new RoomsInUse(timetable)];
  for (const exam of data.exams.filter((each) => !timetable.placed.has(each) && hasOwnNeeds(each))) {
    const exams = companions(data, exam).filter((each) => !now.placed.has(each));
    if (!exams.includes(exam) || exams.some((each) => fewestSittingsOf(data, each) > 1)) continue;
    const period = periodFor(now, rooms, exams, earlier.periodOf[exam.index]);
    if (!period) continue;
    const placed = withPlaces(now, new Map(exams.map((each) => [each, placeAfterMove(earlier, each, period)])));
    const seated = reseat(
      placed,
      exams.map((each) => longestSitting(data, each, period)),
    ).timetable;
    // The period was judged as if its students' alternative times would make way, and there may be no others for them.
    const theirs = new Set(exams.flatMap(({ students }) => students));
    const given = withAlternativeTimes(
      seated,
      studentsWithUnfixed(seated).filter((each) => theirs.has(each)),
    );
    if (shortfallOf(given).broken > shortfallOf(now).broken) continue;
    now = given;
    rooms = new RoomsInUse(now);
  }
  return now;
}
