import type { TimedParts } from '../../../shared/dataset-edits/times';
import { listed } from '../../../shared/format/words';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import { staffName } from '../../../shared/model/staff';
import { sentenceOf } from '../../../shared/rules/sentences';
import { chooseAction, format } from '../../ui';

const RULES_SHOWN = 5;

/** Asks whether what names a period's old start goes with the period, as in `parts`. Gives those to change, or null if cancelled. */
export async function askAboutOldStarts(data: IndexedDataset, parts: TimedParts): Promise<TimedParts | null> {
  const changed = <Item>(before: Item[] = [], after: Item[] = before): Item[] =>
    before.filter((item, at) => item !== after[at]);
  const rules = changed(data.dataset.rules, parts.rules);
  const people = {
    'Fixed dates': changed(data.dataset.courses, parts.courses).map(({ code }) => code),
    Students: changed(data.students, parts.students).map(({ id }) => id),
    Rooms: changed(data.rooms, parts.rooms).map(({ name }) => name),
    Staff: changed(data.dataset.staff, parts.staff).map(staffName),
  };
  const answer = await chooseAction({
    title: 'Do these move with the period?',
    message:
      'They name its old start. If they keep that time, an unavailable time still holds by the clock, and an exam that is fixed then has no period.',
    lines: [
      ...rules.slice(0, RULES_SHOWN).map((rule) => sentenceOf(rule, data)),
      ...(rules.length > RULES_SHOWN ? [format.plural(rules.length - RULES_SHOWN, 'more rule')] : []),
      ...Object.entries(people).flatMap(([who, names]) =>
        names.length > 0 ? `${who}: ${listed(names, 'and', 5)}` : [],
      ),
    ],
    action: 'Move with the period',
    other: 'Keep the old time',
  });
  return answer && (answer === 'action' ? parts : {});
}
