import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import type { Output } from '../../shared/contract/printing';
import { DOCUMENT_IDS } from '../../shared/reports/catalogue';
import { launchChromium } from '../e2e/support/drivers';
import { desktopPrinting } from '../e2e/support/printing';
import { cpuSeconds, withPeakMemory } from './support/memory';
import { flag, needReference, target } from './support/solving';

// Every document and export, at Nottingham's size and ten times it, through the printing service and its built
// background process. Chromium's `page.pdf` stands in for Electron's `printToPDF`, and this process for the main one.
// `--sizes 1,10` chooses the sizes, and `--only PATTERN` the outputs, such as `^pdf students$` or `^(?!pdf)`.

const sizes = flag('sizes', '1,10').split(',').map(Number);
const only = new RegExp(flag('only', ''));

const OUTPUTS: Output[] = [
  ...(['workbook', 'examCsv', 'seatCsv', 'dutyCsv', 'webPage', 'calendar'] as const).map((kind) => ({ kind })),
  ...(['studentCalendars', 'staffCalendars', 'everything'] as const).map((kind) => ({ kind })),
  ...(['mailMerge', 'messages'] as const).map((kind) => ({ kind, changedOnly: false, withRooms: true })),
  ...(['documentCsv', 'documentWorkbook', 'pdf'] as const).flatMap((kind) =>
    DOCUMENT_IDS.map((document) => ({ kind, document })),
  ),
];
const nameOf = (output: Output) => ('document' in output ? `${output.kind} ${output.document}` : output.kind);

interface Figures {
  seconds: number;
  megabytes: number;
  held: number;
}

async function measured(folder: string, output: Output): Promise<Figures | undefined> {
  // "Export everything" is measured as a browser has it, since the PDFs that the desktop adds are measured singly.
  await using browser = output.kind === 'pdf' ? await launchChromium() : null;
  await using printing = desktopPrinting(folder, browser);
  const [draft, version] = printing.store.timetables.list(1).sort((a, b) => a.id - b.id);
  const [delay, cpuBefore] = [monitorEventLoopDelay({ resolution: 5 }), await cpuSeconds()];
  delay.enable();
  const saving = () => printing.save(draft.id, output, undefined, { earlierId: version.id });
  const { result, seconds, megabytes } = await withPeakMemory(saving);
  delay.disable();
  await setTimeout(100);
  const [cpu, held] = [(await cpuSeconds()) - cpuBefore, Math.round(delay.max / 1e6)];
  const size = (result!.bytes.length / 2 ** 20).toFixed(1);
  console.log(
    `${nameOf(output).padEnd(40)} ${seconds.toFixed(1)} s, ${cpu.toFixed(1)} s of CPU, ${megabytes} MB, held ${held} ms; file ${size} MB`,
  );
  return { seconds, megabytes, held };
}

needReference();
const figures = new Map<string, Figures[]>();
for (const size of sizes) {
  console.log(`\nNottingham × ${size}`);
  const folder = mkdtempSync(join(tmpdir(), 'sittings-'));
  try {
    // In a process of its own, so that what it held is not counted.
    const seed = join(import.meta.dirname, 'support/large-university.ts');
    execFileSync(process.execPath, ['--import', 'tsx', seed, folder, String(size)], { stdio: 'inherit' });
    for (const output of OUTPUTS.filter((each) => only.test(nameOf(each))))
      figures.set(nameOf(output), [...(figures.get(nameOf(output)) ?? []), (await measured(folder, output))!]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function targetForAll(text: string, isMet: (own: Figures[]) => boolean) {
  const missed = [...figures].flatMap(([name, own]) => (isMet(own) ? [] : name));
  target(missed.length === 0, missed.length > 0 ? `${text}: ${missed.join(', ')}` : text);
}
targetForAll('under 1.5 GB', (own) => own.every(({ megabytes }) => megabytes < 1536));
targetForAll('the main process never held for over 100 ms', (own) => own.every(({ held }) => held <= 100));
if (String(sizes) === '1,10')
  targetForAll('at most 12 times the time at ten times the size', ([one, ten]) => ten.seconds <= 12 * one.seconds);
for (const [name, seconds] of Object.entries({ studentCalendars: 3, 'pdf students': 15 }))
  if (sizes[0] === 1 && figures.has(name)) target(figures.get(name)![0].seconds <= seconds, `${name} in ${seconds} s`);
