import type { Dataset, GivenRoom } from '../../shared/model/dataset';
import { carriesOver } from '../../shared/model/library';
import type { Rule } from '../../shared/model/rule';
import type { Staff } from '../../shared/model/staff';
import { canonicalJson } from './canonical';
import { givenIn } from './given';

// An institution keeps the rooms, rules and staff that its next dataset starts with. What a dataset adds or changes
// reaches it. What a dataset removes does not, since a resit needs fewer of each.

export type Inheritance = Pick<Dataset, 'rooms' | 'rules' | 'staff'>;

/** Without whatever names a date or a period. */
export function carriedOver({ rooms, rules, staff }: Inheritance): Inheritance {
  return {
    rooms: rooms.map((room) => givenIn({ ...room, unavailable: undefined })),
    rules: rules.filter(carriesOver),
    ...(staff && { staff: staff.map((person) => givenIn({ ...person, unavailable: undefined })) }),
  };
}

interface Entry<Item> {
  item: Item;
  text: string;
  /** Alike in an item and its edited form, within one dataset. */
  lineage: string | undefined;
  /** Alike in a dataset's item and the institution's that it stands for. */
  key: string;
}

function roomEntry({ id, ...item }: GivenRoom): Entry<GivenRoom> {
  return { item, text: canonicalJson(item), lineage: id, key: item.name };
}

function ruleEntry(item: Rule): Entry<Rule> {
  const lists = Object.entries(item).filter(([, value]) => Array.isArray(value));
  const key = canonicalJson({ kind: item.kind, must: item.must, ...Object.fromEntries(lists) });
  return { item, text: canonicalJson(item), lineage: item.kind, key };
}

function staffEntry({ unavailable, ...item }: Staff): Entry<Staff> {
  return { item, text: canonicalJson(item), lineage: item.id, key: item.id };
}

function merged<Item>(kept: Entry<Item>[], before: Entry<Item>[], after: Entry<Item>[], added: string[]): Item[] {
  const ranks = new Map(after.map(({ text }, rank) => [text, rank]));
  const unchanged = new Set(before.map(({ text }) => text));
  const gone = before.filter(({ text }) => !ranks.has(text));
  const list = [...kept];
  for (const entry of after) {
    if (unchanged.has(entry.text) || list.some(({ text }) => text === entry.text)) continue;
    const at = gone.findIndex(({ lineage }) => lineage === entry.lineage);
    const earlier = at < 0 ? undefined : gone.splice(at, 1)[0];
    const open = list.filter(({ text }) => !ranks.has(text));
    const replaced =
      open.find(({ key, text }) => key === entry.key && text === earlier?.text) ??
      open.find(({ key }) => key === entry.key) ??
      open.find(({ key }) => key === earlier?.key);
    if (!replaced) added.push(entry.text);
    list[replaced ? list.indexOf(replaced) : list.length] = entry;
  }
  // Those that the dataset has take its order, among the places that they hold.
  const shared = list.filter(({ text }) => ranks.has(text)).sort((a, b) => ranks.get(b.text)! - ranks.get(a.text)!);
  return list.map((entry) => (ranks.has(entry.text) ? shared.pop()! : entry).item);
}

/** The institution's lists once a dataset has gone from `before` to `after`, less `withdrawn`, and what is new there. */
export function passOn(
  kept: Inheritance,
  before: Inheritance,
  after: Inheritance,
  withdrawn: readonly string[] = [],
): { rooms: GivenRoom[]; rules: Rule[]; staff?: Staff[]; added: string[] } {
  const added: string[] = [];
  const dropped = new Set(withdrawn);
  function mergedBy<Item>(entriesOf: (lists: Inheritance) => Entry<Item>[]): Item[] {
    const remaining = entriesOf(kept).filter(({ text }) => !dropped.has(text));
    return merged(remaining, entriesOf(before), entriesOf(after), added);
  }
  const hasStaff = kept.staff ?? after.staff;
  return {
    ...(hasStaff && { staff: mergedBy(({ staff = [] }) => staff.map(staffEntry)) }),
    rooms: mergedBy(({ rooms }) => rooms.map(roomEntry)),
    rules: mergedBy(({ rules }) => rules.map(ruleEntry)),
    added,
  };
}
