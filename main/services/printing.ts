import type { Handlers } from '../../shared/contract/call';
import type { Output, printingCalls } from '../../shared/contract/printing';
import type { Dataset } from '../../shared/model/dataset';
import type { Choices } from '../../shared/reports/choices';
import { type ReportInput, reportInputOf } from '../../shared/reports/input';
import { addressesOf } from '../../shared/reports/mail/recipients';
import type { BackgroundProcess } from '../background/supervisor';
import type { ReportRequest } from '../exporting/tasks';
import type { Context } from './context';

const WITH_CALENDARS: readonly Output['kind'][] = ['calendar', 'studentCalendars', 'staffCalendars', 'everything'];

export function printingHandlers({ store, jobs, background, host }: Context): Handlers<typeof printingCalls> {
  function open(timetableId: number): { input: ReportInput; today: Dataset } {
    const stored = store.timetables.open(timetableId);
    const dataset = store.datasets.open(stored.datasetId);
    const institution = store.institutions.list().find(({ id }) => id === dataset.institutionId)!;
    return { input: reportInputOf(institution, dataset, stored), today: dataset.dataset };
  }

  /** Only a mailing needs the addresses, which are as many as the students. */
  function requestOf(
    { timetableId, earlierId, choices }: { timetableId: number; earlierId?: number; choices: Choices },
    isMailing: boolean = false,
  ): ReportRequest {
    const { input, today } = open(timetableId);
    const earlier = earlierId === undefined ? undefined : open(earlierId).input;
    return { input, earlier, choices, addresses: isMailing ? addressesOf(today.students) : undefined };
  }

  /** Someone may have missed a version, so a calendar cancels what any earlier one had. */
  function publishedBefore(timetableId: number): ReportInput[] {
    const { datasetId, version } = store.timetables.summary(timetableId);
    const earlier = store.timetables
      .list(datasetId)
      .filter((each) => each.version !== null && each.version < (version ?? Infinity));
    return earlier.map(({ id }) => open(id).input);
  }

  /** Stopping ends the process at once. Nothing has been written by then, so there is nothing to tidy. */
  async function unlessStopped<Result>(
    signal: AbortSignal,
    work: (process: BackgroundProcess) => Promise<Result>,
  ): Promise<Result | null> {
    const process = background.start();
    signal.addEventListener('abort', () => process.kill());
    try {
      return await work(process);
    } catch (error) {
      if (signal.aborted) return null;
      throw error;
    } finally {
      process.kill();
    }
  }

  return {
    'printing.print': ({ job, document, volume, ...input }) =>
      jobs.run(job, async ({ signal }) => {
        const made = await unlessStopped(signal, ({ run }) =>
          run('makeVolume', { ...requestOf(input), document, volume }),
        );
        if (!made) return null;
        await host.print(made.printable, signal);
        return signal.aborted ? null : { volumes: made.volumes };
      }),

    'printing.openPdf': () => host.openPdf?.(),

    'printing.save': ({ job, output, ...input }) =>
      jobs.run(job, async ({ onProgress, signal }) => {
        const file = await unlessStopped(signal, ({ run }) => {
          const failure = Promise.withResolvers<never>();
          const cancels = input.earlierId !== undefined && WITH_CALENDARS.includes(output.kind);
          const published = cancels ? publishedBefore(input.timetableId) : undefined;
          const making = run(
            'makeFile',
            { ...requestOf(input, 'changedOnly' in output), published, output, canMakePdf: host.toPdf !== null },
            {
              onProgress(progress) {
                if (!('printable' in progress)) return onProgress(progress);
                host.toPdf!(progress.printable)
                  .then((bytes) => run('receivePdf', { request: progress.request, bytes }))
                  .catch(failure.reject);
              },
            },
          );
          return Promise.race([making, failure.promise]);
        });
        const name = file && (await host.saveFile(file));
        return name ? { name } : null;
      }),
  };
}
