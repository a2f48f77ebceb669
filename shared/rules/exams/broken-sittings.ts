import { examAt } from '../../format/words';
import { runFault } from '../../model/sittings';
import { placedAmong, type Schedule } from '../../timetable/schedule';
import { type Breach, breachOf } from '../breach';

export function brokenSittings(schedule: Schedule): Breach[] {
  const { data, divisions } = schedule;
  return placedAmong(schedule, [...divisions.keys()]).flatMap((sitting) => {
    const { exam, period } = sitting;
    const count = divisions.get(exam)?.sittings.length ?? 1;
    const fault =
      count > exam.sittings
        ? `has ${count} sittings, and may have ${exam.sittings}`
        : runFault(data, exam, period, count);
    return fault ? breachOf([sitting], () => `${examAt(sitting)} ${fault}.`) : [];
  });
}
