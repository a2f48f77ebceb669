// What settles a choice of rooms where no rule does.

import { SMALL_PART } from '../model/default-rules';
import type { IndexedDataset } from '../model/indexed-dataset';
import type { Moments } from '../rooms/moments';
import { Occupancy } from '../rooms/occupancy';
import { requestOf, type RoomRequest } from '../rooms/requests';
import type { RoomTable } from '../rooms/room-table';
import type { Group } from '../timetable/resolve';

/** In the order of their weight. Together they stay under the one point that any rule is worth. */
const TIES = { split: 0.05, smallPart: 0.001, building: 0.02, mixed: 0.01, opening: 0.002, rank: 0.0001 };

export function occupancyWithTies(table: RoomTable, moments: Moments): Occupancy {
  const { mixed, opening, building, smallParts } = table.prices;
  const prices = {
    ...table.prices,
    mixed: mixed + TIES.mixed,
    opening: opening + TIES.opening,
    building: building + TIES.building,
    smallParts: smallParts.length > 0 ? smallParts : [{ least: SMALL_PART, price: TIES.smallPart }],
  };
  return new Occupancy({ ...table, prices }, moments, TIES.rank);
}

export function requestWithTies(data: IndexedDataset, group: Group, index: number): RoomRequest {
  const request = requestOf(data, group, index);
  return { ...request, splitPrice: request.splitPrice + TIES.split };
}
