import { onScopeDispose, shallowRef } from 'vue';

/** What the rail's Undo and Redo, and their keys, act on. A label is null when there is nothing to do. */
export interface History {
  readonly undoLabel: string | null;
  readonly redoLabel: string | null;
  undo(): unknown;
  redo(): unknown;
}

export const screenHistory = shallowRef<History>();

/** While the calling screen is shown, Undo and Redo act on its history and not on the dataset's. */
export function useScreenHistory(history: History): void {
  screenHistory.value = history;
  onScopeDispose(() => {
    if (screenHistory.value === history) screenHistory.value = undefined;
  });
}
