/** The most that Sittings accepts. Anything larger is refused with a message naming the limit. */
export const LIMITS = {
  exams: 30_000,
  students: 400_000,
  enrolments: 2_500_000,
  periods: 600,
  /** From the first date of a calendar to its last. */
  days: 3_660,
  rooms: 5_000,
  staff: 5_000,
  /** In all the layouts together. */
  desks: 1_000_000,
  layoutRows: 100,
  layoutColumns: 100,
  /** Of one exam. */
  sittings: 20,
  windowMinutes: 28 * 24 * 60,
  /** Of the files of one import, together; `columns` is of one row. */
  rows: 4_000_000,
  columns: 50_000,
  cells: 50_000_000,
  sheets: 30_000,
  fileBytes: 300 * 2 ** 20,
  /** Of one workbook, unzipped: xlsx or ods, and Excel's other formats. */
  workbookBytes: 256 * 2 ** 20,
  otherWorkbookBytes: 64 * 2 ** 20,
  unzippedBytes: 1024 * 2 ** 20,
} as const;
