import { hoursText, turnText, WITHOUT_ROOM } from '../../format/exams';
import type { Period } from '../../model/calendar';
import type { Listing } from '../../timetable/attendances';
import { chosenListings, isOnChosenDay, narrowing, type ReportContext } from '../context';
import {
  chunksOf,
  type DocumentColumn,
  type DocumentPart,
  type DocumentTable,
  dotted,
  type GridEntry,
  type PrintDocument,
} from '../document';
import { NOT_PLACED, roomsOf, underAllCodes } from '../fields';

const MOST_COLUMNS = 6;
/** More run on in another row, so that no row is taller than a page. */
const MOST_IN_CELL = 60;

/** Runs of days that go on one page: a new one starts after a gap, so that pages follow the weeks. */
function weeksOf(periods: Period[]): Period[][][] {
  const pages: Period[][][] = [];
  for (const day of Map.groupBy(periods, (period) => period.day).values()) {
    const page = pages.at(-1);
    const isNewWeek = page && page.length >= 3 && day[0].day > page[page.length - 1][0].day + 1;
    if (!page || page.length === MOST_COLUMNS || isNewWeek) pages.push([day]);
    else page.push(day);
  }
  return pages;
}

export function wallGrid(context: ReportContext): PrintDocument {
  const { data, formats, choices, has } = context;
  const title = 'Examinations at a glance';
  const listings = chosenListings(context);
  // A paper that follows another in one sitting stands in that sitting's cell, with its own start.
  const byStart = Map.groupBy(listings, ({ period }) => (period?.within ?? period)?.from);
  const detailOf = (listing: Listing, place: string | null): string =>
    dotted(listing.exam.title, place, listing.exam.mode === 'window' && hoursText(formats, listing));
  const entryOf = (listing: Listing): GridEntry => ({
    code:
      underAllCodes(listing).code +
      (listing.turns > 1 ? ` (${turnText(listing)})` : '') +
      (listing.period?.within ? ` (${formats.time(listing.period.start!)})` : ''),
    detail: detailOf(listing, roomsOf(context, listing)),
    brief: detailOf(listing, WITHOUT_ROOM[listing.exam.mode]),
  });

  function tableFor(days: Period[][]): DocumentTable {
    const starts = [...new Set(days.flat().map((period) => period.start))].sort();
    const rows = starts.flatMap((start) => {
      const cells = days.map((day) => {
        const period = day.find((each) => each.start === start);
        return period && chunksOf((byStart.get(period.from) ?? []).map(entryOf), MOST_IN_CELL);
      });
      return Array.from({ length: Math.max(1, ...cells.map((cell) => cell?.length ?? 0)) }, (_, line) => [
        ...(has.dates ? [start] : []),
        ...cells.map((cell) => (cell ? (cell[line] ?? []) : null)),
      ]);
    });
    const columns = days.map(([first]): DocumentColumn => ({
      label: formats.day(first, 'withYear'),
      kind: 'entries',
    }));
    if (has.dates) columns.unshift({ label: 'Start', kind: 'time' });
    return { sheet: `Grid ${weeks.indexOf(days) + 1}`, layout: 'grid', columns, rows };
  }

  const weeks = weeksOf(data.periods.filter((each) => isOnChosenDay(choices, each)));
  // Numbered periods make one row a week, so they run on.
  const pages = byStart.size > 0 ? chunksOf(weeks, has.dates ? 1 : weeks.length || 1) : [];
  const unplaced = byStart.get(undefined)?.map((listing) => entryOf(listing).code);
  const notes = unplaced && [`${NOT_PLACED}: ${unplaced.join(', ')}`];
  const parts = pages.map((page, at) => (): DocumentPart => ({
    title,
    subtitle: narrowing(context),
    tables: page.map(tableFor),
    notes: at === pages.length - 1 ? notes : [],
  }));
  return { title, landscape: true, parts };
}
