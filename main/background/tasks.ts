/**
 * Everything that a background process can run, each loaded when it is first asked for.
 * A task is `(input, { onProgress, signal }) => result`.
 */
export const tasks = {
  fewestDays: async () => (await import('./fewest-days')).fewestDays,
  solve: async () => (await import('./solve')).solve,
  offerToMend: async () => (await import('./solve')).offerToMendOnThreads,
  openImport: async () => (await import('../importing/wizard/tasks')).openImport,
  reviseImport: async () => (await import('../importing/wizard/tasks')).reviseImport,
  finishImport: async () => (await import('../importing/wizard/tasks')).finishImport,
  readHandOver: async () => (await import('../hand-over/read')).readHandOver,
  makeFile: async () => (await import('../exporting/tasks')).makeFile,
  receiveInput: async () => (await import('../exporting/tasks')).receiveInput,
  pieceOfFile: async () => (await import('../exporting/tasks')).pieceOfFile,
  makeVolume: async () => (await import('../exporting/tasks')).makeVolume,
  receivePdf: async () => (await import('../exporting/tasks')).receivePdf,
};
