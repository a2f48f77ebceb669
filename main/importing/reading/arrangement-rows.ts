// Puts together all that the rows of one sheet say of one student.

import { areAlike, fieldsNamed, type Given, givesAny, onlyFields, together } from '../values/given';
import { isForEveryPaper, type Said } from './student-rows';

/** A doubt wherever two cells give different amounts of one thing for the same papers. */
export function conflictsIn(said: readonly Said[]): Said[] {
  return (['extraTimePercent', 'extraMinutes', 'restMinutesPerHour'] as const).flatMap((field) => {
    const giving = said.filter(({ given, status }) => field in given && !status);
    return [...Map.groupBy(giving, ({ paper }) => paper).values()].flatMap((own) => {
      const choices = Array.from(new Set(own.map(({ given }) => given[field])), (amount) => ({ [field]: amount }));
      const text = [...new Set(own.map((each) => each.text))].join('” and “');
      const why = 'give different amounts, and they have the most for now';
      return choices.length > 1 ? { ...own[0], text, why, choices, given: {}, doubt: { likely: {} } } : [];
    });
  });
}

/**
 * An export says something beside each of a student's `codes`. The most that any row gives is theirs in every paper, and
 * a row that says less makes an exception. An arrangement that stands beside only some of the codes is asked about,
 * unless that is the first alone, which is a usual way to write it once for all: then `noteFirstOnly` is called.
 */
export function saidInExport(rows: readonly { said: Said[]; codes: string[] }[], noteFirstOnly: () => void): Said[] {
  const isBeside = ({ paper, doubt, given }: Said): boolean => !paper && !doubt && !isForEveryPaper(given);
  const [all, enrolled] = [rows.flatMap(({ said }) => said), rows.flatMap(({ codes }) => codes)];
  const beside = rows.flatMap(({ said, codes }) =>
    said.filter(isBeside).flatMap((each) => codes.map((paper) => ({ ...each, paper }))),
  );
  const usual = together(beside);
  const exceptions = [...Map.groupBy(beside, ({ paper }) => paper).values()].flatMap((own) => {
    const given = together(own);
    const differs = (field: keyof Given): boolean =>
      field !== 'comments' &&
      field !== 'notes' &&
      fieldsNamed({ [field]: 0 }).some((each) => !areAlike(given[each], usual[each]));
    return own.map((each) => ({ ...each, given: onlyFields(each.given, differs) }));
  });
  const partial = [...Map.groupBy(beside, ({ heading }) => heading).values()].flatMap((own) => {
    const [first, papers] = [own.find(({ given }) => givesAny(given)), new Set(own.map(({ paper }) => paper))];
    if (!first || enrolled.every((code) => papers.has(code))) return [];
    if (papers.size === 1 && papers.has(enrolled[0])) return (noteFirstOnly(), []);
    const why = 'stands beside only some of their exams, and is given in all. Write No or 0% where it does not apply';
    return { ...first, paper: undefined, given: {}, doubt: { likely: {} }, why, choices: [first.given] };
  });
  return [...all, ...exceptions, ...conflictsIn(beside), ...partial];
}
