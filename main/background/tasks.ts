/**
 * Everything that a background process can run, each loaded when it is first asked for.
 * A task is `(input, { onProgress, signal }) => result`.
 */
export const tasks = {};
