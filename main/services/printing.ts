import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Handlers, NamedFile } from '../../shared/contract/call';
import { packing } from '../../shared/contract/packing';
import type { Output, printingCalls } from '../../shared/contract/printing';
import type { Choices } from '../../shared/reports/choices';
import { letterheadOf, type ReportInput } from '../../shared/reports/input';
import type { BackgroundProcess, RunTask } from '../background/supervisor';
import type { ReportRequest } from '../exporting/tasks';
import { inSlices } from '../store/slices';
import type { Context } from './context';

type Order = { timetableId: number; earlierId?: number; choices: Choices };

const WITH_CALENDARS: readonly Output['kind'][] = ['calendar', 'studentCalendars', 'staffCalendars', 'everything'];

function isCompared(output: Output): boolean {
  if ('document' in output) return output.document === 'changes';
  return (
    output.kind === 'workbook' || output.kind === 'everything' || ('changedOnly' in output && !!output.changedOnly)
  );
}

async function send(run: RunTask, value: object): Promise<number> {
  return run('receiveInput', await promisify(gzip)(await inSlices(packing(value)), { level: 1 }));
}

async function fetchFile(run: RunTask, { name, size }: { name: string; size: number }): Promise<NamedFile> {
  const bytes = new Uint8Array(size);
  for (let offset = 0; offset < size;) {
    const piece = await run('pieceOfFile', offset);
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return { name, bytes };
}

export function printingHandlers({ store, jobs, background, host }: Context): Handlers<typeof printingCalls> {
  /** A published version is read against the data frozen with it, and a draft against today's. */
  async function inputOf(timetableId: number): Promise<ReportInput> {
    const { frozen, timetable, ...stored } = await inSlices(store.timetables.opening(timetableId));
    const dataset = frozen ?? (await inSlices(store.datasets.opening(stored.datasetId))).dataset;
    const summary = store.datasets.summary(stored.datasetId);
    const institution = store.institutions.list().find(({ id }) => id === summary.institutionId)!;
    return { ...letterheadOf(institution, summary, stored), dataset, timetable };
  }

  /** Sends the process only what the output needs. */
  async function requestOf(run: RunTask, order: Order, output: Output): Promise<ReportRequest> {
    const { timetableId, earlierId, choices } = order;
    const { datasetId, version } = store.timetables.summary(timetableId);
    // The process loads its code for the first task, and can do so while the timetable is read.
    send(run, {}).catch(() => {});
    const request: ReportRequest = { timetable: await send(run, await inputOf(timetableId)), choices };
    if (earlierId !== undefined && isCompared(output)) {
      const earlier = await inputOf(earlierId);
      request.earlier = { key: await send(run, earlier), version: earlier.version };
    }
    if (earlierId !== undefined && WITH_CALENDARS.includes(output.kind)) {
      // Someone may have missed a version, so a calendar cancels what any earlier one had.
      request.published = [];
      for (const each of store.timetables.list(datasetId)) {
        if (each.version === null || each.version >= (version ?? Infinity)) continue;
        const known = each.id === earlierId ? request.earlier?.key : undefined;
        request.published.push(known ?? (await send(run, await inputOf(each.id))));
      }
    }
    if ('withRooms' in output) {
      const { students } = (await inSlices(store.datasets.opening(datasetId))).dataset;
      request.students = await send(run, { students });
    }
    return request;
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
    'printing.print': ({ job, document, volume, ...order }) =>
      jobs.run(job, async ({ signal }) => {
        const made = await unlessStopped(signal, async ({ run }) =>
          run('makeVolume', { ...(await requestOf(run, order, { kind: 'pdf', document })), document, volume }),
        );
        if (!made) return null;
        await host.print(made.printable, signal);
        return signal.aborted ? null : { volumes: made.volumes };
      }),

    'printing.openPdf': () => host.openPdf?.(),

    'printing.save': ({ job, output, ...order }) =>
      jobs.run(job, async ({ onProgress, signal }) => {
        const file = await unlessStopped(signal, async ({ run }) => {
          const failure = Promise.withResolvers<never>();
          const making = run(
            'makeFile',
            { ...(await requestOf(run, order, output)), output, canMakePdf: host.toPdf !== null },
            {
              onProgress(progress) {
                if (!('printable' in progress)) return onProgress(progress);
                host.toPdf!(progress.printable)
                  .then((bytes) => run('receivePdf', { request: progress.request, bytes }))
                  .catch(failure.reject);
              },
            },
          );
          return fetchFile(run, await Promise.race([making, failure.promise]));
        });
        const name = file && (await host.saveFile(file));
        return name ? { name } : null;
      }),
  };
}
