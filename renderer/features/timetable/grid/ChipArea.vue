<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { togglePin } from '../edits';
import { useMove } from '../move';
import { useTimetable } from '../store';
import { keepInSight, useView } from '../view';
import { type Drag, watchDrag } from './drag';

// One stop of the Tab key for all the chips inside it. Dragging moves an exam to a period, unless `dragOf` differs.
const props = defineProps<{ label: string; dragOf?: (exam: Exam, chip: HTMLElement) => Drag }>();
const current = useTimetable();
const view = useView();
const move = useMove();
const area = useTemplateRef<HTMLElement>('area');
const inside = ref(false);
const NEARBY = 300;
const STOPS = 'button[tabindex="-1"]';

function chipOf(event: Event): { chip: HTMLElement; exam: Exam } | undefined {
  const chip = (event.target as Element).closest<HTMLElement>('[data-exam]');
  return chip ? { chip, exam: current.data.exams[Number(chip.dataset.exam)] } : undefined;
}

function onPress(event: PointerEvent): void {
  const { chip, exam } = chipOf(event) ?? {};
  if (!chip || !exam) return;
  const toPeriod: Drag = {
    label: exam.code,
    start: () => move.pickUp(exam),
    drop: (target) => move.holding && (target ? move.drop(Number(target)) : move.putBack()),
  };
  watchDrag(event, (current.editable && props.dragOf?.(exam, chip)) || toPeriod);
}

async function onClick(event: MouseEvent): Promise<void> {
  const { chip, exam } = chipOf(event) ?? {};
  if (!chip || !exam) return;
  view.panel = { exam: exam.code };
  // Opening the panel narrows the grid, which may push the chip out of sight.
  await nextTick();
  await keepInSight(chip);
}

/** The nearest stop above or below, keeping to the same column as far as it can. */
function nearest(stops: HTMLElement[], from: HTMLElement, direction: number): HTMLElement | undefined {
  const origin = from.getBoundingClientRect();
  const position = stops.indexOf(from);

  const distances = stops.slice(Math.max(0, position - NEARBY), position + NEARBY).map((stop) => {
    const { x, y } = stop.getBoundingClientRect();
    return { stop, ahead: (y - origin.y) * direction, aside: Math.abs(x - origin.x) };
  });
  return distances.filter(({ ahead }) => ahead > 4).sort((a, b) => a.ahead + a.aside - b.ahead - b.aside)[0]?.stop;
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const exam = chipOf(event)?.exam;
  const from = event.target as HTMLElement;
  const stops = [...area.value!.querySelectorAll<HTMLElement>(STOPS)];
  const actions: Partial<Record<string, () => unknown>> = {
    ArrowLeft: () => stops[stops.indexOf(from) - 1]?.focus(),
    ArrowRight: () => stops[stops.indexOf(from) + 1]?.focus(),
    ArrowUp: () => nearest(stops, from, -1)?.focus(),
    ArrowDown: () => nearest(stops, from, 1)?.focus(),
    Home: () => stops.at(0)?.focus(),
    End: () => stops.at(-1)?.focus(),
    ...(exam && { ' ': () => move.pickUp(exam), p: () => togglePin(exam) }),
  };
  const action = actions[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

function enter(): void {
  if (!area.value?.matches(':focus-visible')) return;
  const first = (selector: string): HTMLElement | null => area.value!.querySelector<HTMLElement>(selector);
  (first('[aria-current="true"]') ?? first('[data-exam]') ?? first(STOPS))?.focus();
}
</script>

<template>
  <div
    ref="area"
    class="chip-area"
    role="group"
    :aria-label="label"
    aria-description="Arrow keys go from exam to exam. Enter opens one, Space picks it up and P pins it."
    :tabindex="inside ? -1 : 0"
    @focus="enter"
    @focusin="inside = $event.target !== area"
    @focusout="inside = false"
    @pointerdown="onPress"
    @click="onClick"
    @keydown="onKey"
  >
    <slot />
  </div>
</template>

<style scoped>
.chip-area {
  min-height: 0;
  overflow: auto;
  outline-offset: -2px;
}
</style>
