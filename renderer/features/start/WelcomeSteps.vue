<script setup lang="ts">
import { CalendarDays, FileSpreadsheet, Printer, Sparkles } from '@lucide/vue';

const STEPS = [
  { icon: FileSpreadsheet, title: 'Import', text: 'Drop in the export from your student system, just as it comes.' },
  {
    icon: CalendarDays,
    title: 'Set the dates',
    text: 'Say when exams can be held. Add rooms and rules if you need them.',
  },
  { icon: Sparkles, title: 'Generate', text: 'Get a timetable in seconds, then move exams and see the effect first.' },
  { icon: Printer, title: 'Print', text: 'Notices, registers, door lists and each student’s own timetable.' },
];
</script>

<template>
  <ol class="columns plain-list">
    <li v-for="({ icon, title, text }, index) in STEPS" :key="title" class="card stack tight">
      <component :is="icon" />
      <strong>{{ index + 1 }}. {{ title }}</strong>
      <p class="muted">{{ text }}</p>
    </li>
  </ol>
</template>

<style scoped>
ol {
  align-items: stretch;
  text-align: start;
}
li {
  background: var(--surface-sunken);
}
svg {
  width: 20px;
  height: 20px;
  margin-bottom: var(--space-2);
  color: var(--accent-text);
}
</style>
