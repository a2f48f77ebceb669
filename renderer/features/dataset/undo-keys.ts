// Undo and Redo from the keyboard and the desktop's menu. They mean the text in hand if there is any, and else the dataset.

import { onMounted, onUnmounted } from 'vue';
import { useDataset } from './store';

const KEEPS_OWN_UNDO = 'input:not([type=checkbox], [type=radio]), textarea, [role=dialog]';

let isDatasetShown = false;

function keepsOwnUndo(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest(KEEPS_OWN_UNDO) !== null;
}

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  if (keepsOwnUndo(event.target)) return;
  event.preventDefault();
  void useDataset()[key === 'y' || event.shiftKey ? 'redo' : 'undo']();
}

export function undoFromMenu(direction: 'undo' | 'redo'): void {
  if (isDatasetShown && !keepsOwnUndo(document.activeElement)) void useDataset()[direction]();
  else document.execCommand(direction);
}

/** For as long as the component is shown. */
export function useUndoKeys(): void {
  onMounted(() => {
    isDatasetShown = true;
    window.addEventListener('keydown', onKey);
  });
  onUnmounted(() => {
    isDatasetShown = false;
    window.removeEventListener('keydown', onKey);
  });
}
