import { Command } from 'commander';
import { listed } from '../../shared/format/words';
import { UserError } from '../../shared/model/errors';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { verdictOf } from '../../shared/rules/verdict';
import { resolveTimetable } from '../../shared/timetable/resolve';
import { wholeNumber } from './dataset';
import { EXIT } from './exit';
import { collect } from './inputs';
import { withoutRooms } from './dataset';
import { checkOutputs, type Outputs, writeOutputs } from './outputs';
import { rotaLines, rotaVerdictOf } from './rota';
import { loadVersion, type VersionChoice } from './stored-version';

async function run(source: string, options: VersionChoice & Partial<Outputs>): Promise<void> {
  const outputs = { ...options, out: options.out ?? [] };
  if (outputs.out.length === 0 && (outputs.seats ?? outputs.duties) === undefined) {
    throw new UserError('There is nothing to write. Add --out, --seats or --duties.');
  }
  const { dataset, timetable: stored, ...letterhead } = await loadVersion(source, options);
  const data = indexDataset(dataset);
  const timetable = resolveTimetable(data, stored);
  checkOutputs(outputs, [source], { data });
  await writeOutputs(outputs, { solData: withoutRooms(data) }, timetable, letterhead);

  const { complete, reasons } = verdictOf(timetable);
  const rota =
    outputs.duties === undefined ? undefined : rotaVerdictOf(timetable, { feasible: complete, problems: [] });
  console.log(`Wrote version ${letterhead.version} of “${letterhead.title}”.${rota ? ` ${rotaLines(rota)[0]}` : ''}`);
  if (!complete) console.error(`It is not complete: ${listed(reasons.map(({ words }) => words))}.`);
  for (const problem of rota?.problems ?? []) console.error(problem);
  if (!(rota?.feasible ?? complete)) process.exitCode = EXIT.infeasible;
}

export const command = new Command('export')
  .description('write a published timetable that the app has stored')
  .argument('<source>', 'a .sittings file or a data folder; a password goes in the variable SITTINGS_PASSWORD')
  .option('--dataset <name>', 'which dataset, where there are several')
  .option('--timetable-version <number>', 'which published version (default: the latest)', wholeNumber(1, 1_000_000))
  .option('--out <file>', 'write the timetable: .sol, .csv, .xlsx, .ics or .html (repeatable)', collect)
  .option('--seats <file>', "write each student's rooms and seats: .csv")
  .option('--duties <file>', "write the invigilators' rota: .csv")
  .action(run);
