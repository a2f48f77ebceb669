import { onScopeDispose, type Ref, shallowRef } from 'vue';
import type { ExportProgress, Output } from '../../../shared/contract/printing';
import { call, isDesktop, type Job, startJob } from '../../api';
import { confirmAction, toast } from '../../ui';
import { useDataset } from '../dataset/store';
import { usePrint } from './store';

export interface Exporting {
  /** Null while nothing is being made. Its fraction is null until there is any to tell. */
  progress: Ref<{ doing: string; fraction: number | null } | null>;
  /** The volume last sent to the printer, from 0, when the document has several. */
  printed: Ref<{ volume: number; volumes: number } | null>;
  print(volume?: number): Promise<void>;
  savePdf(): Promise<void>;
  save(output: Output): Promise<void>;
  stop(): void;
}

/** Printing and saving what the screen shows, one job at a time. */
export function useExporting(): Exporting {
  const [store, screen] = [useDataset(), usePrint()];
  const progress: Exporting['progress'] = shallowRef(null);
  const printed: Exporting['printed'] = shallowRef(null);
  let running: Job<unknown> | undefined;

  async function run<Result>(
    doing: string,
    start: (order: ReturnType<typeof orderNow>) => Job<Result>,
  ): Promise<Result | null> {
    const { title = '', message = '', grave } = screen.warning ?? {};
    // A further part of a long document was agreed to with the first.
    if (grave && !printed.value && !(await confirmAction({ title, message, action: 'Go on anyway', danger: true })))
      return null;
    progress.value = { doing, fraction: null };
    try {
      await store.saved();
      const job = start(orderNow());
      running = job;
      return await job.result;
    } finally {
      [running, progress.value] = [undefined, null];
    }
  }

  function orderNow(): { timetableId: number; earlierId?: number; choices: typeof screen.choices } {
    return { timetableId: store.timetableId!, earlierId: screen.earlierId, choices: screen.choices };
  }

  async function print(volume: number = 0): Promise<void> {
    const done = await run(screen.listed.name, (order) =>
      startJob('printing.print', { ...order, document: screen.documentId, volume }),
    );
    if (done) printed.value = done.volumes > 1 ? { volume, volumes: done.volumes } : null;
  }

  async function save(output: Output): Promise<void> {
    const saved = await run('Preparing', (order) =>
      startJob('printing.save', { ...order, output }, (latest: ExportProgress) => (progress.value = latest)),
    );
    const open = { label: 'Open', run: () => call('printing.openPdf', {}) };
    if (saved) toast(`Saved “${saved.name}”`, saved.name.endsWith('.pdf') ? { action: open } : {});
  }

  function savePdf(): Promise<void> {
    if (isDesktop) return save({ kind: 'pdf', document: screen.documentId });
    toast('In the print dialog, choose “Save as PDF” as the printer.', { tone: 'info' });
    return print();
  }

  const stop = (): void => running?.stop();
  onScopeDispose(stop);
  return { progress, printed, print, savePdf, save, stop };
}
