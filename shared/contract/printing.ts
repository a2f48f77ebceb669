import { z } from 'zod';
import { DOCUMENT_IDS } from '../reports/catalogue';
import { choicesSchema } from '../reports/choices';
import { mailingSchema } from '../reports/mail/recipients';
import { jobSchema, takes } from './call';

const documentSchema = z.enum(DOCUMENT_IDS);

/** One document in some format, or a file about the timetable as a whole. */
const outputSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['pdf', 'documentWorkbook', 'documentCsv']), document: documentSchema }),
  z.object({
    kind: z.enum(['workbook', 'examCsv', 'seatCsv', 'dutyCsv', 'calendar', 'webPage', 'everything']),
  }),
  z.object({ kind: z.enum(['studentCalendars', 'staffCalendars']), changedOnly: z.boolean().optional() }),
  mailingSchema.extend({ kind: z.enum(['mailMerge', 'messages']) }),
]);
export type Output = z.infer<typeof outputSchema>;

export interface ExportProgress {
  /** What is being made, in the officer's words. */
  doing: string;
  fraction: number;
}

const request = z.object({
  job: jobSchema,
  timetableId: z.int(),
  /** The published version to compare with. */
  earlierId: z.int().optional(),
  choices: choicesSchema,
});

/** Each gives null when it was stopped or the officer cancelled. */
export const printingCalls = {
  /** A very long document goes to the printer in several volumes, counted from 0. Gives how many it has. */
  'printing.print': takes(request.extend({ document: documentSchema, volume: z.int().min(0) })).gives<{
    volumes: number;
  } | null>(),
  /** Sends `ExportProgress` under its job. */
  'printing.save': takes(request.extend({ output: outputSchema })).gives<{ name: string } | null>(),
  /** On the desktop, shows the PDF that was last saved. */
  'printing.openPdf': takes(z.object({})).gives<void>(),
};
