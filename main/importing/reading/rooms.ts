import type { Dataset, GivenRoom } from '../../../shared/model/dataset';
import { withRoomIds } from '../../../shared/model/room-ids';
import { checkCount } from '../decoding/limits';
import { countIn } from '../values/amounts';
import { keyOf } from '../values/codes';
import { quoted } from '../text/words';
import { durationIn } from '../values/times';
import { verdict, yesOrNo } from '../vocabulary/statuses';
import { filled } from './cells';
import { barredReader, knownDatesOf } from './dates';
import { separateRoomIn } from './arrangements';
import { type Fate, KEPT, leftOut, NOTE } from './fates';
import type { FileValues, RoomValues } from './file-values';
import { lacksColumns } from './lists';
import type { SheetReading } from './reading';
import { tagReader } from './tags';

/** Where two buildings each have a room 101, the building is part of its name. */
function namesNeedBuilding(reading: SheetReading): boolean {
  const [[names], [buildings]] = [reading.columns('room'), reading.columns('building')];
  const places = names.cells.flatMap((cell, row) => (cell ? keyOf(cell + (buildings?.cells[row] ?? '')) : []));
  return new Set(places).size > names.distinct;
}

/** Gives what a row says of its room beyond the name and the seats. */
function roomDetailReader(reading: SheetReading, dataset: Dataset): (row: string[]) => RoomValues | Fate {
  const [building, campus, invigilators, separate, reserved, turnaround] = (
    ['building', 'campus', 'invigilators', 'own-room', 'reserved', 'turnaround'] as const
  ).map((role) => reading.field(role));
  const [barred, tags] = [barredReader(reading, knownDatesOf(dataset)), tagReader(reading, 'tags')];
  const isInHours = reading.columns('turnaround').some(({ heading }) => /hour|hrs|\(h\)/i.test(heading));
  return (row) => {
    const unavailable = barred(row);
    if ('fate' in unavailable) return unavailable;
    const details: RoomValues = {};
    if (building(row)) details.building = building(row);
    if (campus(row)) details.campus = campus(row);
    if (unavailable.length > 0) details.unavailable = unavailable;
    if (tags(row) !== undefined) details.tags = tags(row);
    if (invigilators(row)) {
      details.invigilators = countIn(invigilators(row));
      if (details.invigilators === null)
        return reading.fault(`${quoted(invigilators(row))} is not a number of invigilators.`);
    }
    if (separate(row)) {
      const isSeparate = separateRoomIn(reading, separate(row));
      if (isSeparate === false) reading.passOver(separate(row));
      else details.separate = isSeparate;
    }
    if (reserved(row)) {
      const isReserved = yesOrNo(reserved(row));
      if (isReserved === null) reading.passOver(reserved(row));
      else details.reserved = isReserved || null;
    }
    if (turnaround(row)) {
      details.turnaround = durationIn(turnaround(row), isInHours ? 'hours' : 'minutes');
      if (!details.turnaround && /[1-9]|^\D+$/.test(turnaround(row)) && yesOrNo(turnaround(row)) !== false)
        return reading.fault(`${quoted(turnaround(row))} is not a turnaround such as 30 or 1h30.`);
    }
    return details;
  };
}

/** `listed` gathers the seats of the rooms that the import has, by key, across its sheets. */
export function readRoomList(
  reading: SheetReading,
  dataset: Dataset,
  listed: Map<string, number>,
  values: FileValues,
): Dataset {
  if (lacksColumns(reading, 'rooms')) return dataset;
  const [room, capacity, building] = (['room', 'capacity', 'building'] as const).map((role) => reading.field(role));
  const [detailsIn, needsBuilding] = [roomDetailReader(reading, dataset), namesNeedBuilding(reading)];
  const rooms = new Map<string, GivenRoom>(dataset.rooms.map((each) => [keyOf(each.name), each]));
  const statuses = reading.columns('status');
  reading.eachEntry((row) => {
    if (!room(row))
      return capacity(row) && row.filter(Boolean).length > 1 ? reading.fault('the room has no name.') : NOTE;
    if (statuses.some((column) => verdict(column.meaning, filled(row, column)) === false))
      return leftOut('Marked as not in use', true);
    const name = needsBuilding ? `${building(row)} ${room(row)}`.trim() : room(row);
    const [seats, details] = [countIn(capacity(row) || '0'), detailsIn(row)];
    if (seats === null) return reading.fault(`${quoted(capacity(row))} is not a number of seats.`);
    if ('fate' in details) return details;
    if (seats === 0) return leftOut('No exam seats', true);
    const key = keyOf(name);
    if (listed.has(key))
      return listed.get(key) === seats
        ? leftOut('An earlier row has the same room', true)
        : reading.fault(`${quoted(name)} has other seats on an earlier row.`);
    const stated = { seats, ...details };
    const before = rooms.get(key) ?? { name, seats };
    checkCount(reading.place, 'rooms', rooms.set(key, values.take('rooms', before.name, before, stated, 'list')).size);
    listed.set(key, seats);
    return KEPT;
  });
  return { ...dataset, rooms: withRoomIds([...rooms.values()]) };
}
