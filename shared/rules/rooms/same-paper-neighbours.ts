import { counted, examAt } from '../../format/words';
import { planOf } from '../../model/layout';
import { SPARE } from '../../model/room-needs';
import { type RoomPlan, roomSittingsOf, type Stay } from '../../timetable/stays';
import { type Breach, breachOf } from '../breach';

/** Of the stays of one exam in one room sitting, the students who are side by side, in pairs. */
export function sideBySide(stays: readonly Stay[]): [number, number][] {
  const { layout } = stays[0].room;
  if (!layout) return [];
  const students = new Map(stays.flatMap(({ seats }) => seats.map(({ number, student }) => [number, student])));
  return planOf(layout).rows.flatMap((row) => {
    const line = row.map(({ seat }) => students.get(seat ?? 0) ?? SPARE);
    const pairs = line.slice(1).map((student, left): [number, number] => [line[left], student]);
    return pairs.filter((pair) => !pair.includes(SPARE));
  });
}

export function samePaperNeighbours(plan: RoomPlan): Breach[] {
  const papers = roomSittingsOf(plan).flatMap((stays) => [...Map.groupBy(stays, ({ exam }) => exam).values()]);
  return papers.flatMap((stays) => {
    const [[first], pairs] = [stays, sideBySide(stays)];
    const sentence = (): string =>
      `${examAt(first)} has ${counted(pairs.length, 'pair')} of students side by side in ${first.room.name}.`;
    const students = [...new Set(pairs.flat())];
    return pairs.length > 0 ? [breachOf([first], sentence, { count: pairs.length, students })] : [];
  });
}
