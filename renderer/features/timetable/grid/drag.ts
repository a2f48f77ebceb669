import { shallowRef } from 'vue';

const START_PIXELS = 6;
/** Picking up changes what is under the pointer, so letting go at once must not count as a drop. */
const AIM_PIXELS = 12;

/** What follows the pointer while something is dragged. */
export const dragged = shallowRef<{ label: string; x: number; y: number } | null>(null);

export interface Drag {
  label: string;
  start?: () => void;
  /** Gets the `data-drop` of what is under the pointer, if anything. */
  drop: (target: string | undefined) => unknown;
}

/** Follows a press of the pointer. Unless it travels, it stays a click. */
export function watchDrag(press: PointerEvent, drag: Drag): void {
  if (press.button !== 0 || press.pointerType === 'touch') return;
  const listening = new AbortController();
  const { signal } = listening;
  const distance = (event: PointerEvent): number => Math.hypot(event.x - press.x, event.y - press.y);
  let aimed = false;

  function move(event: PointerEvent): void {
    if (!dragged.value && distance(event) < START_PIXELS) return;
    if (!dragged.value) drag.start?.();
    aimed ||= distance(event) >= START_PIXELS + AIM_PIXELS;
    dragged.value = { label: drag.label, x: event.x, y: event.y };
  }

  function end(): void {
    listening.abort();
    dragged.value = null;
  }

  function release(event: PointerEvent): void {
    const dropped = dragged.value && aimed;
    end();
    if (dropped)
      drag.drop(document.elementFromPoint(event.x, event.y)?.closest<HTMLElement>('[data-drop]')?.dataset.drop);
  }

  window.addEventListener('pointermove', move, { signal });
  window.addEventListener('pointerup', release, { signal });
  window.addEventListener('pointercancel', end, { signal });
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal });
}
