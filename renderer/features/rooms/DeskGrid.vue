<script setup lang="ts" generic="Item extends Desk">
import { ref } from 'vue';
import type { Desk } from '../../../shared/model/layout';

// A room from above. The slot gives one button for each desk. Tab passes over the plan, and arrow keys move within it.
const props = defineProps<{ rows: Item[][]; deskWidth: number }>();
const grid = ref<HTMLElement>();
const focused = ref({ row: 0, column: 0 });

const STEPS: Partial<Record<string, [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function tabIndexOf({ row, column }: Desk): number {
  const stop = props.rows[focused.value.row]?.[focused.value.column] ?? props.rows[0][0];
  return stop.row === row && stop.column === column ? 0 : -1;
}

function step(event: KeyboardEvent): void {
  const by = STEPS[event.key];
  if (!by) return;
  event.preventDefault();
  const next = props.rows[focused.value.row + by[0]]?.[focused.value.column + by[1]];
  if (next) grid.value!.querySelectorAll('button')[next.row * props.rows[0].length + next.column].focus();
}
</script>

<template>
  <div class="scroller">
    <div
      ref="grid"
      class="desks"
      role="group"
      aria-label="Desks"
      :style="{ gridTemplateColumns: `repeat(${rows[0].length}, minmax(${deskWidth}px, ${2 * deskWidth}px))` }"
      @keydown="step"
    >
      <p class="front">Front of the room</p>
      <div v-for="desk in rows.flat()" :key="desk.label" class="desk" @focusin="focused = desk">
        <slot :desk :tabindex="tabIndexOf(desk)" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.scroller {
  min-height: 120px;
  padding: 3px;
  overflow: auto;
}
.desks {
  display: grid;
  gap: 3px;
  justify-content: safe center;
}
.front {
  grid-column: 1 / -1;
  padding: 2px;
  border-radius: var(--radius);
  background: var(--text);
  color: var(--surface);
  font-weight: 600;
  text-align: center;
}
.desk :deep(button) {
  width: 100%;
  height: 100%;
  min-height: 26px;
  padding: 2px;
  border: 1px solid var(--border-strong);
  border-radius: 4px;
  background: var(--tone-soft, var(--surface));
  color: var(--text);
  font-size: 11px;
  line-height: 1.25;
  overflow-wrap: anywhere;
  cursor: pointer;
}
.desk :deep(.off) {
  border-color: transparent;
  background: none;
  color: var(--text-muted);
  text-decoration: line-through;
}
</style>
