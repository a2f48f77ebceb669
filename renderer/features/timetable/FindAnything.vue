<script setup lang="ts">
import { Search } from '@lucide/vue';
import { computed } from 'vue';
import { ItemPicker, type Option } from '../../ui';
import { examOptions, roomOptions, studentOptions } from '../dataset/options';
import { useTimetable } from './store';
import { revealChip, useView } from './view';

const current = useTimetable();
const view = useView();

function tagged(kind: string, options: Option[]): Option[] {
  return options.map((option) => ({ ...option, value: `${kind}:${option.value}` }));
}

const options = computed(() => [
  ...tagged('exam', examOptions(current.data)),
  ...tagged('room', roomOptions(current.data)),
  ...tagged('student', studentOptions(current.data)),
]);

function show(value: string): void {
  const [kind] = value.split(':');
  const key = value.slice(kind.length + 1);
  if (kind === 'student') return view.showStudent(key);
  if (kind === 'room') return void view.$patch({ room: key, mode: 'rooms' });
  if (view.mode === 'student' || view.mode === 'quality') view.mode = 'days';
  view.room = '';
  view.panel = { exam: key };
  // The picker takes the focus back as it closes.
  setTimeout(() => view.exam && revealChip(view.exam, true));
}
</script>

<template>
  <div class="finder">
    <Search class="muted" /><ItemPicker label="Find an exam, student or room" :options @pick="show" />
  </div>
</template>

<style scoped>
.finder {
  position: relative;
  width: 250px;
}
.finder > svg {
  position: absolute;
  top: 7px;
  left: var(--space-2);
  pointer-events: none;
}
.finder :deep(input) {
  padding-left: 30px;
}
</style>
