<script setup lang="ts">
import { CircleAlert, Link2, Pin } from '@lucide/vue';
import { computed } from 'vue';
import { codesOf, type Exam } from '../../../../shared/model/term';
import { format } from '../../../ui';
import { useWorkbench } from '../store';
import { useView } from '../view';

// Only draws: a ChipArea around it answers the pointer and the keys.
const props = defineProps<{ exams: readonly Exam[]; titled?: boolean; sizeOf?: (exam: Exam) => number }>();
const bench = useWorkbench();
const view = useView();

const chips = computed(() =>
  props.exams.map((exam) => {
    const code = codesOf(exam).join(' / ');
    const size = props.sizeOf?.(exam) ?? exam.students.length;
    const pinned = bench.desk.placements.get(exam)?.pinned;
    const faulty = bench.faulty.has(exam.index);
    const words = [code, exam.title, format.plural(size, 'student'), pinned && 'pinned', faulty && 'breaks a must'];
    return { exam, code, size: format.count(size), pinned, faulty, label: words.filter(Boolean).join(', ') };
  }),
);
</script>

<template>
  <div class="chips" :class="{ titled }" :style="{ '--chip-width': `${42 + 8 * view.codeLength}px` }">
    <button
      v-for="{ exam, code, size, pinned, faulty, label } in chips"
      :key="exam.index"
      type="button"
      tabindex="-1"
      class="chip"
      :class="{
        faulty,
        near: view.neighbours.has(exam),
        wide: !titled && code.length > view.codeLength + 2,
        marked: pinned || faulty,
      }"
      :data-exam="exam.index"
      :aria-current="exam === view.exam"
      :title="label"
    >
      <CircleAlert v-if="faulty" />
      <Pin v-if="pinned" />
      <bdi class="code truncate">{{ code }}</bdi>
      <bdi v-if="titled" class="quiet grow truncate">{{ exam.title }}</bdi>
      <Link2 v-if="titled && view.neighbours.has(exam)" />
      <span class="quiet size">{{ size }}</span>
    </button>
    <slot />
  </div>
</template>

<style scoped>
.chips {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--chip-width)), 1fr));
  align-content: start;
  gap: 3px;
}
.chip {
  display: flex;
  align-items: center;
  gap: 4px;
  height: 24px;
  padding: 0 5px;
  border: 1px solid var(--border);
  border-radius: 5px;
  background: var(--surface-sunken);
  font-size: var(--text-small);
  cursor: grab;
  scroll-margin: 40px;
  user-select: none;
}
.titled {
  grid-template-columns: minmax(0, 1fr);
}
.size {
  margin-left: auto;
}
.chip:hover {
  border-color: var(--border-strong);
  background: var(--hover);
}
.chip svg {
  width: 12px;
  height: 12px;
}
.code {
  flex: 0 1 auto;
  font-weight: 560;
}
.wide {
  grid-column: 1 / -1;
}
.chips:not(.titled) .marked .size {
  display: none;
}
.quiet {
  color: var(--text-muted);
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
