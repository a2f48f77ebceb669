// Several columns, in several sheets, may each give a part of one of a student's fields, such as barred times. So the record
// keeps what each column gave. A newer cell replaces its own column's part, and an empty cell replaces nothing.

import type { ImportedItem } from '../../../shared/model/imported';
import { isComputerTag } from '../values/arrangements';
import { fieldsNamed, type Given, isNone, NOTHING, onlyFields, TOPICS } from '../values/given';
import { unflattened } from './paper-fields';
import type { Said } from './student-rows';

/** What one column gives a student, for one paper or for all. The heading is empty where the column was never recorded. */
export type Part = Pick<Said, 'heading' | 'paper' | 'given' | 'doubt'>;

/** A none matters only for one paper, where it takes the usual arrangement away. */
export function matters({ paper, given }: Part): boolean {
  return Object.entries(given).some(([field, value]) => field !== 'validUntil' && (paper || !isNone(value)));
}

/** The record of an upgraded dataset has values, but not the columns that gave them. */
export function recordedParts({ columns, values = {} }: ImportedItem): Part[] {
  if (columns) return columns;
  const { exams = {}, ...usual } = unflattened(values);
  const parts = [[undefined, usual] as const, ...Object.entries(exams)].map(
    ([paper, { note, comment, needs, ...fields }]) => {
      const given = onlyFields(fields, (field) => field in NOTHING || field === 'validUntil');
      if (note) given.notes = [note];
      if (comment) given.comments = [comment];
      if (needs)
        [given.needs, given.computer] = [needs.filter((tag) => !isComputerTag(tag)), needs.some(isComputerTag)];
      return { heading: '', paper, given };
    },
  );
  return parts.filter(matters);
}

/** What a cell says of a paper, or of the usual arrangements. A row that has ended, unless it is for one paper, speaks of all. */
export function namedBy({ given, doubt, status, paper }: Said, wanted: string | undefined): Given {
  if (status !== 'ended') return paper === wanted ? given : {};
  const all = { ...given, ...doubt?.likely, ...(doubt?.lacking && TOPICS[doubt.lacking].no) };
  return !paper || paper === wanted ? all : {};
}

/** A newer cell overrules another column's single value, such as a percentage, and only adds to its list. */
function overrules(newer: Said, part: Part, field: keyof Given): boolean {
  const named = namedBy(newer, part.paper);
  if (part.heading !== '') return field in named && !Array.isArray(named[field]);
  // Where the column is not known, any may have been it, except that only a column of barred dates gave those.
  // Nor is it known whether the officer chose that column as the note, so a comment takes such a note's place.
  const isNamed = fieldsNamed(named).includes(field) || (field === 'notes' && 'comments' in named);
  return isNamed && (field !== 'unavailable' || newer.field === 'barred');
}

/** The parts without what newer cells overrule. An end date stays with whatever is left. */
export function overruled(parts: readonly Part[], newer: readonly Said[]): Part[] {
  return parts.map((part) => {
    const stays = (field: keyof Given): boolean => !newer.some((each) => overrules(each, part, field));
    return { ...part, given: onlyFields(part.given, (field) => field === 'validUntil' || stays(field)) };
  });
}

/** The parts of earlier files without those whose own column now says something else that is understood. */
export function notReplaced(parts: readonly Part[], newer: readonly Said[]): Part[] {
  return parts.filter(
    (part) => !newer.some(({ heading, doubt, field }) => heading === part.heading && !doubt && field !== 'ignore'),
  );
}
