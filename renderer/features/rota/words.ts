import { distinctName } from '../../../shared/model/staff';
import { newRotaProblems, type Taker } from '../../../shared/rota/hand-changes';
import { daysOf, type Load, loadsOf, minutesOn } from '../../../shared/rota/loads';
import { objectionText } from '../../../shared/rota/objections';
import { staffNoticesBetween } from '../../../shared/rota/changes';
import type { ResolvedTimetable } from '../../../shared/timetable/resolve';
import { inHours } from '../../../shared/wording/duties';
import { format } from '../../ui';
import type { EffectLine } from '../timetable/effect-line';

/** A load that is further than this from a fair one is warned of. */
const NOTICEABLE_MINUTES = 120;

/** `7.5 h` */
export function hoursFigure(minutes: number): string {
  return `${format.count(inHours(minutes, 1))} h`;
}

export function fairText({ fair }: Load): string {
  return hoursFigure(fair);
}

/** `5 duties on 3 days, 11.5 h` */
export function loadText({ duties }: Load): string {
  const count = format.plural(duties.length, 'duty', 'duties');
  return `${count} on ${format.plural(daysOf(duties), 'day')}, ${hoursFigure(minutesOn(duties))}`;
}

export function takerText({ objection, inReturn }: Taker): string {
  return objection
    ? objectionText(objection)
    : inReturn
      ? `would swap from ${inReturn.room?.name ?? inReturn.role}`
      : 'is free';
}

/** What a change by hand would do, the gravest first. */
export function consequencesOf(before: ResolvedTimetable, after: ResolvedTimetable): EffectLine[] {
  const [was, now] = [before, after].map((side) => new Map(loadsOf(side).map((load) => [load.staff, load])));
  const loads = staffNoticesBetween(before, after).flatMap(({ staff }): EffectLine | [] => {
    const [old, load] = [was.get(staff), now.get(staff)];
    if (!old || !load) return [];
    const distance = ({ duties, fair }: Load): number => Math.abs(minutesOn(duties) - fair);
    const change =
      loadText(load) === loadText(old) ? `still ${loadText(load)}` : `${loadText(load)}, from ${loadText(old)}`;
    return {
      text: `${distinctName(after.data.dataset, staff)}: ${change}. Their fair share is ${fairText(load)}.`,
      tone: distance(load) > Math.max(NOTICEABLE_MINUTES, distance(old)) ? 'warning' : 'neutral',
    };
  });
  return [
    ...newRotaProblems(before, after).map((text): EffectLine => ({
      text: `It would leave this: ${text}`,
      tone: 'danger',
    })),
    ...loads,
  ];
}
