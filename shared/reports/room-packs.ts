import type { Maker } from './audience';
import { withoutFilters } from './choices';
import type { ReportSource } from './context';
import type { PrintDocument } from './document';

/** Several documents sorted into packs. Each is made for its own readers, and the filters choose packs by the first. */
export function roomPacks([first, ...others]: Maker<PrintDocument>[]): Maker<PrintDocument> {
  function make(source: ReportSource): PrintDocument {
    const whole = { ...source, choices: withoutFilters(source.choices) };
    const documents = [first(source), ...others.map((other) => other(whole))];
    const byPack = documents.map(({ parts, packs = [] }) => new Map(packs.map((pack, at) => [pack, parts[at]])));
    const parts = [...byPack[0].keys()].flatMap((pack) => byPack.flatMap((each) => each.get(pack) ?? []));
    return { title: 'Room packs', parts };
  }
  return Object.assign(make, { readers: first.readers });
}
