/** What a command sets `process.exitCode` to. A thrown `UserError` gives `badInput`. */
export const EXIT = {
  done: 0,
  fault: 1,
  badInput: 2,
  /** A timetable was written or checked, but an exam is unplaced or a must is broken. */
  infeasible: 3,
} as const;
