import { Command } from 'commander';
import { counted, examList, figure } from '../../shared/format/words';
import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import type { SolveReport, SolveRequest } from '../../shared/model/solving';
import { diagnose } from '../../shared/rules/diagnose';
import { type Unplaced, whyUnplaced } from '../../shared/rules/unplaced';
import { resolveTimetable } from '../../shared/timetable/resolve';
import { unresolvedIn } from '../../shared/timetable/unresolved';
import { ifAllowedSentence } from '../../shared/wording/if-allowed';
import { solve } from '../background/solve';
import { loadDataset, loadTimetable, warned } from './dataset';
import { mendingLines, mendingOf } from './mending';
import { checkOutputs, outputWarnings, writeOutputs } from './outputs';
import { loadEarlierRota, NEW_ROTA_WARNING, rotaLines, rotaVerdictOf, withRotaFrom } from './rota';
import { watched } from './progress';
import { settingsOf, type SolveOptions, withSolveOptions } from './solve-options';
import { conclude, MOST_NAMED, outcomeOf, provedSentence, summaryOf } from './verdict';

const MOST_EXPLAINED = 20;

function searchLines({ combination, tries, deadEnds, distinct, threads, seconds, stopped }: SolveReport): string[] {
  const built = `Combination ${combination}: ${figure(tries)} tried, ${counted(deadEnds, 'dead end')}, ${figure(distinct)} distinct.`;
  const searched = `${stopped ? 'Stopped after' : 'Searched for'} ${seconds.toFixed(1)} s on ${counted(threads, 'thread')}.`;
  return tries > 0 ? [built, searched] : [searched];
}

/** The proofs themselves have been given already, so the exams that they explain share a line. */
function unplacedLines(data: IndexedDataset, unplaced: Unplaced[], constructOnly: boolean): string[] {
  const proved = unplaced.filter((each) => each.proved).map(({ exam }) => data.exams[exam]);
  const notFound = unplaced.filter((each) => !each.proved);
  const lines = notFound.slice(0, MOST_EXPLAINED).map(({ sentence }) => sentence);
  if (notFound.length > lines.length)
    lines.push(`No period was found for ${figure(notFound.length - lines.length)} more.`);
  if (notFound.length > 0) {
    lines.push(constructOnly ? 'Leave out --construct-only to repair dead ends.' : 'A longer search may place more.');
  }
  return proved.length > 0 ? [`Left out as impossible: ${examList(proved, MOST_NAMED)}.`, ...lines] : lines;
}

async function run(inputs: string[], options: SolveOptions): Promise<void> {
  const settings = settingsOf(options);
  const loaded = loadDataset(inputs, options);
  checkOutputs(options, inputs, loaded);
  loaded.warnings.push(...warned(outputWarnings(options)));
  const from = options.from === undefined ? undefined : loadTimetable(options.from, loaded, options);
  // The earlier timetable may give lengths that the inputs lack.
  const { data } = from?.timetable ?? loaded;
  const earlierRota = loadEarlierRota(options, data);
  const obstacles = diagnose(data);
  for (const obstacle of obstacles) console.error(provedSentence(obstacle));
  if (obstacles.some(({ explains }) => explains !== 0)) console.error('Placing everything else.');

  const { dataset } = data;
  const request: SolveRequest = from
    ? { dataset, settings, goal: 'mend', from: from.timetable.stored }
    : { dataset, settings, goal: 'generate' };
  const { timetable: stored, report } = await watched((controls) => solve(request, controls));
  const solved = resolveTimetable(data, stored);
  const timetable = options.duties === undefined ? solved : withRotaFrom(solved, earlierRota);
  await writeOutputs(options, loaded, timetable);

  const { mending, warnings = [] } = from ? mendingOf(from, timetable) : {};
  if (from && options.duties !== undefined && !earlierRota) warnings.push(NEW_ROTA_WARNING);
  loaded.warnings.push(...warned([...warnings, ...unresolvedIn(timetable).map(({ sentence }) => sentence)]));
  const outcome = outcomeOf(loaded, timetable, {
    obstacles: () => obstacles,
    unplaced: () => unplacedLines(data, whyUnplaced(timetable), settings.constructOnly),
  });
  const rota = options.duties === undefined ? undefined : rotaVerdictOf(timetable, outcome, !!earlierRota);
  const result = { ...outcome, ...rota, ...report, seed: settings.seed, ...mending };
  const summary = [
    ...summaryOf(timetable, outcome),
    ...(rota ? rotaLines(rota) : []),
    ...(report.ifAllowed ? [ifAllowedSentence(report.ifAllowed)] : []),
    ...searchLines(report),
    ...(mending ? mendingLines(mending) : []),
  ];
  conclude(result, summary, options.json);
}

export const command = withSolveOptions(new Command('solve'))
  .description('make a timetable, or mend an earlier one')
  .action(run);
