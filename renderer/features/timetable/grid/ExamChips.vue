<script setup lang="ts">
import { CircleAlert, House, Monitor, Pin } from '@lucide/vue';
import { computed } from 'vue';
import { sittingName, WITHOUT_ROOM } from '../../../../shared/format/exams';
import type { Period } from '../../../../shared/model/calendar';
import { codesOf, type Exam } from '../../../../shared/model/indexed-dataset';
import { groupsOf } from '../../../../shared/timetable/resolve';
import { format } from '../../../ui';
import { useTimetable } from '../store';
import { useView } from '../view';
import { huesOf } from './hues';

/** How much a chip says beside the exam's code. */
export type Detail = 'code' | 'size' | 'title';

// Only draws: a ChipArea around it answers the pointer and the keys.
const {
  exams,
  period,
  detail = 'size',
  sizeOf,
} = defineProps<{ exams: readonly Exam[]; period?: Period; detail?: Detail; sizeOf?: (exam: Exam) => number }>();
const current = useTimetable();
const view = useView();

const chips = computed(() => {
  const { scores, timetable } = current;
  return exams.map((exam) => {
    const code = codesOf(exam).join(' / ');
    const turns = timetable.divisions.get(exam)?.sittings.length ?? 1;
    const group = turns > 1 ? groupsOf(timetable, exam).find((each) => each.period === period) : undefined;
    const sitting = group && { turn: group.turn, turns };
    const size = sizeOf?.(exam) ?? (group ?? exam).students.length;
    const pinned = timetable.placed.get(exam)?.pinned;
    const faulty = scores?.faults.has(exam.index);
    const words = [
      code,
      exam.title,
      exam.department,
      sitting && sittingName(sitting),
      format.plural(size, 'student'),
      WITHOUT_ROOM[exam.mode],
      pinned && 'pinned',
      faulty && 'breaks a must',
    ];
    const marked = pinned || faulty || exam.mode !== 'room' || !!sitting;
    // Clipping thousands of chips would slow scrolling, so one that needs more room takes a whole line.
    const wide = code.length > view.codeLength || (detail !== 'title' && marked);
    const hue = huesOf(current.data).get(exam.department);
    return { exam, code, sitting, size, pinned, faulty, wide, hue, label: words.filter(Boolean).join(', ') };
  });
});
const width = computed(() =>
  detail === 'title' ? '100%' : `${7.6 * view.codeLength + (detail === 'size' ? 41 : 13)}px`,
);
</script>

<template>
  <div class="chips" :class="detail" :style="{ '--chip-width': width }">
    <button
      v-for="{ exam, code, sitting, size, pinned, faulty, wide, hue, label } in chips"
      :key="exam.index"
      v-memo="[label, wide, hue, detail, view.neighbours.has(exam), exam === view.exam]"
      type="button"
      tabindex="-1"
      class="chip"
      :class="{ faulty, wide, coloured: hue !== undefined, near: view.neighbours.has(exam) }"
      :style="{ '--hue': hue }"
      :data-exam="exam.index"
      :aria-current="exam === view.exam"
      :title="label"
    >
      <CircleAlert v-if="faulty" />
      <Pin v-if="pinned" />
      <Monitor v-if="exam.mode === 'online'" />
      <House v-else-if="exam.mode === 'window'" />
      <span v-if="sitting" class="turn quiet">{{ sitting.turn + 1 }}/{{ sitting.turns }}</span>
      <template v-if="detail === 'code'">{{ code }}</template>
      <template v-else>
        <bdi>{{ code }}</bdi>
        <bdi v-if="detail === 'title'" class="quiet grow name">{{ exam.title }}</bdi>
        <span class="quiet count">{{ format.count(size) }}</span>
      </template>
    </button>
    <slot />
  </div>
</template>

<style scoped>
.chips {
  display: grid;
  grid-auto-flow: dense;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--chip-width)), 1fr));
  align-content: start;
  gap: 3px;
}
.chip {
  height: 24px;
  padding: 0 5px;
  min-width: 0;
  border: 1px solid var(--border);
  border-radius: 5px;
  background: var(--surface-sunken);
  font-size: var(--text-small);
  font-weight: 560;
  white-space: nowrap;
  cursor: grab;
  scroll-margin: 40px;
  user-select: none;
}
.chips:not(.code) .chip {
  display: flex;
  align-items: center;
  gap: 0 3px;
  height: auto;
  min-height: 24px;
}
/* A code of wide letters sends its size to a second line. */
.size .chip {
  flex-wrap: wrap;
  padding: 0 3px;
}
bdi {
  white-space: normal;
  overflow-wrap: anywhere;
}
.title bdi:not(.name) {
  flex: none;
  max-width: 55%;
}
.name {
  padding: 2px 0;
  line-height: 14px;
}
.code .chip {
  padding: 0 0 0 4px;
  font-variant-numeric: normal;
}
.code svg,
.code .turn {
  margin-right: 3px;
}
.code svg {
  vertical-align: -1px;
}
.wide {
  grid-column: 1 / -1;
  overflow: clip;
}
.count {
  margin-left: auto;
}
.coloured {
  border-color: light-dark(oklch(0.86 0.05 var(--hue)), oklch(0.38 0.05 var(--hue)));
  border-left: 3px solid oklch(0.66 0.14 var(--hue));
  background: light-dark(oklch(0.955 0.025 var(--hue)), oklch(0.27 0.035 var(--hue)));
}
.chip:hover {
  border-color: var(--border-strong);
  background: var(--hover);
}
.chip svg {
  width: 12px;
  height: 12px;
}
.quiet {
  color: var(--text-muted);
  font-weight: 400;
}
.chip.near {
  border: 1px dashed var(--accent-text);
  background: var(--accent-soft);
}
.chip.faulty {
  border-color: var(--danger);
  background: var(--danger-soft);
  color: var(--danger);
}
.chip[aria-current='true'] {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
}
.chip[aria-current='true'] .quiet {
  color: inherit;
}
</style>
