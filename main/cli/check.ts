import { Command } from 'commander';
import { diagnose } from '../../shared/rules/diagnose';
import { counted, listed } from '../../shared/rules/words';
import { loadTerm, loadTimetable, type TermOptions, withTermOptions } from './term';
import { conclude, MOST_NAMED, summaryOf, verdictOf } from './verdict';

function check(inputs: string[], options: TermOptions & { timetable: string }): void {
  const loaded = loadTerm(inputs, options);
  const verdict = verdictOf(loaded, loadTimetable(options.timetable, loaded, options), {
    obstacles: () => diagnose(loaded.term),
    unplaced: (codes) => [
      `The timetable leaves ${counted(codes.length, 'exam')} unplaced: ${listed(codes, 'and', MOST_NAMED)}.`,
    ],
  });
  conclude(verdict, summaryOf(loaded, verdict), options.json);
}

export const command = withTermOptions(new Command('check'))
  .description('score a timetable, and list its faults')
  .requiredOption('--timetable <file>', 'a .sol, or a CSV file or workbook with a row for each exam or seat')
  .action(check);
