import { z } from 'zod';

// How the tables in an officer's files are to be read. Sittings guesses it, and the officer can change all of it.

export const KINDS = ['enrolments', 'exams', 'students', 'rooms', 'timetable', 'cross-listings', 'staff'] as const;
export type Kind = (typeof KINDS)[number];

/** What a sheet of each kind holds. */
export const KIND_LABELS: Record<Kind, string> = {
  enrolments: 'Enrolments',
  exams: 'A list of exams',
  students: 'Names or arrangements',
  rooms: 'A list of rooms',
  timetable: 'A timetable',
  'cross-listings': 'Codes that share an exam',
  staff: 'A list of staff',
};

export const mappingSchema = z.object({
  /** Null for a sheet that is left out. */
  kind: z.enum(KINDS).nullable(),
  /** Counted from 1, as a spreadsheet does; 0 when there are no headings. */
  headerRow: z.int().min(0),
  /** The name of each column's field, from the importer's table of fields. */
  columns: z.array(z.string()),
  /** `blocks`: a line above each group of rows names its exam or its student. `one-exam`: every row sits `exam`. */
  layout: z.enum(['columns', 'blocks', 'one-exam']),
  exam: z.string(),
  /** Which of the two is written only on its first row. */
  fillDown: z.enum(['none', 'student', 'exam']),
  /** Whether `1234567/1` and `1234567/2` are one student. */
  trimSuffix: z.boolean(),
  /** Whether `MATH101-01` and `MATH101-02` are one exam. */
  mergeSections: z.boolean(),
  /** When `40213` and `0040213` are one student. */
  joinZeros: z.enum(['across-files', 'always', 'never']),
  skipBadRows: z.boolean(),
  /** Of a timetable: whether its starts that the calendar lacks become periods. Absent until the officer says. */
  addPeriods: z.boolean().optional(),
  /** Whether the officer has said that a result which looks wrong is right. */
  acceptsResult: z.boolean().optional(),
  /** Null to tell from the dates themselves. */
  dateOrder: z.enum(['dmy', 'mdy']).nullable(),
  /** The officer's word on statuses, roles and marks. Without a group it holds in every column. */
  choices: z.array(z.object({ group: z.string().optional(), value: z.string(), keep: z.boolean() })),
});
export type Mapping = z.infer<typeof mappingSchema>;

/** The encodings that are detected and offered, by the names that both jschardet and iconv-lite know. */
export const ENCODING_LABELS = {
  'utf-8': 'Unicode (UTF-8)',
  'utf-16': 'Unicode (UTF-16)',
  'windows-1252': 'Western European',
  macroman: 'Western European (Mac)',
  cp850: 'Western European (DOS)',
  'windows-1250': 'Central European',
  'windows-1257': 'Baltic',
  'windows-1254': 'Turkish',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  cp874: 'Thai',
  'windows-1258': 'Vietnamese',
  gb18030: 'Chinese (simplified)',
  big5: 'Chinese (traditional)',
  cp932: 'Japanese',
  cp949: 'Korean',
};

/** Of text files; each is told from the content when absent. */
export const decodingSchema = z.object({ encoding: z.string().optional(), separator: z.string().optional() });
export type Decoding = z.infer<typeof decodingSchema>;

/** A choice that is made in one click, or on the command line by `flags`. */
export interface ImportAnswer {
  label: string;
  change: Partial<Mapping>;
  /** In place of a change to the sheet's mapping, the files are opened again with this. */
  decoding?: Decoding;
  flags?: string;
}

/** Something that the file leaves open. Nothing is imported until it is settled. */
export interface ImportQuestion {
  text: string;
  /** How to settle it on the command line. */
  flags: string;
  answers: ImportAnswer[];
}

/** One status, role or mark, and how often it occurs. */
export interface ValueCount {
  group: string;
  value: string;
  count: number;
  /** Null until the officer says. */
  keep: boolean | null;
}

/** The rows of a sheet that met one outcome. */
export interface RowCount {
  outcome: 'kept' | 'repeated' | 'left out';
  reason: string;
  count: number;
  /** The first few, counted from 1. */
  rows: number[];
}

/** Whether an import's enrolments or rooms take the place of the dataset's own, or join them. */
export const modeSchema = z.enum(['replace', 'add']);
export type ImportMode = z.infer<typeof modeSchema>;

/** Whether a file in a folder is one that the system or an open Excel put there, and that its owner never sees. */
export function isSystemFile(name: string): boolean {
  return /^(\.|~\$)|^(thumbs\.db|desktop\.ini)$/i.test(name);
}

const FIXED_FIELDS = new Map([
  ['date', 'fixed-date'],
  ['period', 'fixed-time'],
  ['start', 'fixed-time'],
  ['end', 'fixed-time'],
]);

/** A timetable's columns as those of a list of exams with fixed dates. The others are empty, and so are guessed. */
export function asFixedDates(columns: readonly string[]): string[] {
  return columns.map((field) => FIXED_FIELDS.get(field) ?? '');
}
