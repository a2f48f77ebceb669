import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { ExportProgress, Output } from '../../../shared/contract/printing';
import { call, isDesktop, type Job, startJob } from '../../api';
import { confirmAction, toast } from '../../ui';
import { useDataset } from '../dataset/store';
import { usePrint } from './store';

/** Printing and saving what the screen shows, one job at a time. It is a store so that the job outlives the screen. */
export const useExporting = defineStore('exporting', () => {
  const [store, screen] = [useDataset(), usePrint()];
  /** Null while nothing is being made. Its fraction is null until there is any to tell. */
  const progress = shallowRef<{ doing: string; fraction: number | null } | null>(null);
  /** The volume last sent to the printer, from 0, when the document has several. */
  const printed = shallowRef<{ volume: number; volumes: number } | null>(null);
  let running: Job<unknown> | undefined;

  async function run<Result>(
    doing: string,
    start: (order: ReturnType<typeof orderNow>) => Job<Result>,
  ): Promise<Result | null> {
    const { title = '', message = '', grave } = screen.warning ?? {};
    // A further part of a long document was agreed to with the first.
    if (grave && !printed.value && !(await confirmAction({ title, message, action: 'Go on anyway', danger: true })))
      return null;
    const order = orderNow();
    progress.value = { doing, fraction: null };
    try {
      await store.saved();
      const job = start(order);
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
    const { documentId: document, document: shown } = screen;
    const done = await run(screen.listed.name, (order) => startJob('printing.print', { ...order, document, volume }));
    if (!done) return;
    const isShown = screen.document === shown;
    printed.value = done.volumes > 1 && isShown ? { volume, volumes: done.volumes } : null;
    if (volume + 1 < done.volumes && !isShown)
      toast(
        `Only part ${volume + 1} of ${done.volumes} went to the print dialog. Print the document again to be offered the rest.`,
        { tone: 'danger' },
      );
  }

  async function save(output: Output): Promise<void> {
    const saved = await run('Preparing', (order) =>
      startJob('printing.save', { ...order, output }, (latest: ExportProgress) => (progress.value = latest)),
    );
    const open = { label: 'Open', run: () => call('printing.openPdf', {}) };
    if (saved) toast(`Saved “${saved.name}”`, /\.pdf$/i.test(saved.name) ? { action: open } : {});
  }

  function savePdf(): Promise<void> {
    if (isDesktop) return save({ kind: 'pdf', document: screen.documentId });
    toast('In the print dialog, choose “Save as PDF” as the printer.', { tone: 'info' });
    return print();
  }

  const stop = (): void => running?.stop();
  return { progress, printed, print, savePdf, save, stop };
});
