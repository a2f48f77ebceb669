import type { Dataset, GivenRoom } from '../../../shared/model/dataset';
import { withRoomIds } from '../../../shared/model/room-ids';
import { checkCount } from '../decoding/limits';
import { countIn } from '../values/amounts';
import { keyOf } from '../values/codes';
import { quoted } from '../text/words';
import { verdict } from '../vocabulary/statuses';
import { filled } from './cells';
import { barredReader, knownDatesOf } from './dates';
import { separateRoomIn } from './details';
import { KEPT, leftOut, NOTE } from './fates';
import type { FileValues, RoomValues } from './file-values';
import { lacksColumns } from './lists';
import type { SheetReading } from './reading';

/** Where two buildings each have a room 101, the building is part of its name. */
function namesNeedBuilding(reading: SheetReading): boolean {
  const [[names], [buildings]] = [reading.columns('room'), reading.columns('building')];
  const places = names.cells.flatMap((cell, row) => (cell ? keyOf(cell + (buildings?.cells[row] ?? '')) : []));
  return new Set(places).size > names.distinct;
}

/** `listed` gathers the seats of the rooms that the import has, by key, across its sheets. */
export function readRoomList(
  reading: SheetReading,
  dataset: Dataset,
  listed: Map<string, number>,
  values: FileValues,
): Dataset {
  if (lacksColumns(reading, 'rooms')) return dataset;
  const [room, capacity, building, invigilators, separate] = (
    ['room', 'capacity', 'building', 'invigilators', 'own-room'] as const
  ).map((role) => reading.field(role));
  const [barred, needsBuilding] = [barredReader(reading, knownDatesOf(dataset)), namesNeedBuilding(reading)];
  const rooms = new Map<string, GivenRoom>(dataset.rooms.map((each) => [keyOf(each.name), each]));
  const statuses = reading.columns('status');
  reading.eachEntry((row) => {
    if (!room(row))
      return capacity(row) && row.filter(Boolean).length > 1 ? reading.fault('the room has no name.') : NOTE;
    if (statuses.some((column) => verdict(column.meaning, filled(row, column)) === false))
      return leftOut('Marked as not in use', true);
    const name = needsBuilding ? `${building(row)} ${room(row)}`.trim() : room(row);
    const [seats, staff, unavailable] = [countIn(capacity(row) || '0'), countIn(invigilators(row)), barred(row)];
    if (seats === null) return reading.fault(`${quoted(capacity(row))} is not a number of seats.`);
    if (invigilators(row) && staff === null)
      return reading.fault(`${quoted(invigilators(row))} is not a number of invigilators.`);
    if ('fate' in unavailable) return unavailable;
    if (seats === 0) return leftOut('No exam seats', true);
    const key = keyOf(name);
    if (listed.has(key))
      return listed.get(key) === seats
        ? leftOut('An earlier row has the same room', true)
        : reading.fault(`${quoted(name)} has other seats on an earlier row.`);
    const isSeparate = separate(row) ? separateRoomIn(reading, separate(row)) : undefined;
    if (isSeparate === false) reading.passOver(separate(row));
    const stated: RoomValues = {
      seats,
      ...(building(row) && { building: building(row) }),
      ...(staff !== null && { invigilators: staff }),
      ...((isSeparate || isSeparate === null) && { separate: isSeparate }),
      ...(unavailable.length > 0 && { unavailable }),
    };
    const before = rooms.get(key) ?? { name, seats };
    checkCount(reading.place, 'rooms', rooms.set(key, values.take('rooms', before.name, before, stated, 'list')).size);
    listed.set(key, seats);
    return KEPT;
  });
  return { ...dataset, rooms: withRoomIds([...rooms.values()]) };
}
