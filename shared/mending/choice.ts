// What the officer is shown of two ways to mend: what both do, and what each does beyond that.

import { indexDataset } from '../model/indexed-dataset';
import { compareInTurn } from '../model/order';
import type { MendChoice, MendOffer, MendOfferRequest } from '../model/solving';
import { verdictOf } from '../rules/verdict';
import { changesBetween, type Notice, studentsToTell } from '../timetable/changes';
import { allowsAlternatives, paperWithCode, type ResolvedTimetable, resolveTimetable } from '../timetable/resolve';
import { faultsOf, outcomeOf, type Search, waysToMend } from './mend';

/** Each side is read against the timetable that students were `told`. */
export function choiceBetween(told: ResolvedTimetable, ways: readonly ResolvedTimetable[]): MendChoice {
  const sides = ways.map((after) => {
    const { data, alternativesByStudent } = after;
    const { exams, notices } = changesBetween(told, after);
    function isAlternative({ student, code, kind }: Notice): boolean {
      const own = alternativesByStudent.get(data.studentIndex.get(student.id) ?? -1);
      return (kind === 'time' || kind === 'added') && own?.get(paperWithCode(data, code)?.index ?? -1)?.fixed === false;
    }
    // A student whose exam moves in both ways is told alike, though its new time or their seat may differ.
    const news = new Map(
      Array.from(
        Map.groupBy(notices, ({ student }) => student.id),
        ([id, own]) => [
          id,
          JSON.stringify(own.map((each) => [each.code, each.kind === 'time', isAlternative(each)]).sort()),
        ],
      ),
    );
    const moved = exams.flatMap(({ kind, code }) => (kind === 'moved' ? code : []));
    return { after, notices, news, moved, given: studentsToTell(notices.filter(isAlternative)) };
  });
  const [first, second] = sides;
  const toTell = [...first.news].filter(([id, news]) => second.news.get(id) === news).length;
  const movedInBoth = new Set(first.moved.filter((code) => second.moved.includes(code)));
  return {
    both: { movedExams: movedInBoth.size, toTell },
    ways: sides.map(({ after, notices, news, moved, given }) => {
      const own = new Set(moved.filter((code) => !movedInBoth.has(code)));
      return {
        movedExams: [...own],
        movedStudents: studentsToTell(notices.filter(({ code, after: now }) => now && own.has(code))),
        given,
        toTell: news.size - toTell,
        left: verdictOf(after).reasons.map(({ words }) => words),
      };
    }),
  };
}

/**
 * Mends in each way that there is, for the officer to choose. One that leaves more unmended is no choice, unless the
 * other gives alternative times that the officer has yet to ask for.
 */
export async function offerToMend({ told, ...request }: MendOfferRequest, search: Search): Promise<MendOffer> {
  const data = indexDataset(request.dataset);
  const before = resolveTimetable(data, request.from);
  const ways = await waysToMend(request, search);
  const order = ways.length > 1 ? compareInTurn(faultsOf(ways[0].after), faultsOf(ways[1].after)) : 0;
  const offered = order > 0 ? [ways[1]] : order < 0 && allowsAlternatives(before) ? [ways[0]] : ways;
  const outcomes = offered.map((way) => outcomeOf(before, way));
  if (outcomes.length === 1) return { outcomes };
  const known = told ? resolveTimetable(indexDataset(told.dataset), told.timetable) : before;
  return {
    outcomes,
    choice: choiceBetween(
      known,
      outcomes.map(({ timetable }) => resolveTimetable(data, timetable)),
    ),
  };
}
