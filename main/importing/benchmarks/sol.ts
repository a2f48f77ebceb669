import type { Term } from '../../../shared/model/term';
import type { Booking } from '../../../shared/model/timetable';
import { cellsOf, faultAt, type Line, linesOf, quoted, type TextFile, wholeNumber } from './lines';

/** The item that a cell counts to from 0; -1 stands for none. */
function itemAt<Item>(line: Line, cell: string | undefined, what: string, items: readonly Item[]): Item | undefined {
  if (cell === '-1') return undefined;
  const index = wholeNumber(line, cell, `the ${what}`);
  if (index < items.length) return items[index];
  throw faultAt(line, `there is no ${what} ${index}. There are ${items.length} ${what}s, and they count from 0.`);
}

function readToronto(file: TextFile, term: Term): Booking[] {
  const unpadded = (code: string): string => code.replace(/^0+(?=\d+$)/, '');
  const byNumber = new Map(term.exams.map((exam) => [unpadded(exam.code), exam.index]));
  const seen = new Set<number>();
  const bookings: Booking[] = [];
  for (const line of linesOf(file)) {
    // The period is the last word, so that a code may hold a space.
    const cell = cellsOf(line).at(-1) ?? '';
    const code = line.text.slice(0, line.text.lastIndexOf(cell)).trim();
    if (!code) throw faultAt(line, 'it should have an exam and then its period.');
    const exam = term.examIndex.get(code) ?? byNumber.get(unpadded(code));
    if (exam === undefined) throw faultAt(line, `there is no exam ${quoted(code)}.`);
    if (seen.has(exam)) throw faultAt(line, `exam ${quoted(code)} comes twice.`);
    seen.add(exam);
    const period = itemAt(line, cell, 'period', term.periods);
    if (period) bookings.push({ exam: term.exams[exam].code, period: period.id });
  }
  return bookings;
}

function readItc(file: TextFile, term: Term): Booking[] {
  const bookings: Booking[] = [];
  let index = 0;
  for (const line of linesOf(file)) {
    const exam = term.exams.at(index++);
    if (!exam) throw faultAt(line, `there are more lines than the ${term.exams.length} exams.`);
    const cells = cellsOf(line);
    const period = itemAt(line, cells[0], 'period', term.periods);
    const room = itemAt(line, cells[1], 'room', term.rooms);
    if (period && room) bookings.push({ exam: exam.code, period: period.id, rooms: [{ room: room.name }] });
  }
  return bookings;
}

/** Reads what `writeSol` writes: Toronto's form for a term without rooms, and otherwise ITC2007's. */
export function readSol(file: TextFile, term: Term): Booking[] {
  return term.rooms.length === 0 ? readToronto(file, term) : readItc(file, term);
}
