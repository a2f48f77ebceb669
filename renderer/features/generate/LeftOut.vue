<script setup lang="ts">
import { computed } from 'vue';
import { format, NoticeBox } from '../../ui';
import type { Result } from './results';

const MOST_NAMED = 12;

const props = defineProps<{ result: Result }>();
const unplaced = computed(() => props.result.evaluation.unplaced);
const named = computed(() => {
  const codes = unplaced.value.slice(0, MOST_NAMED).map((exam) => props.result.term.exams[exam].code);
  const more = unplaced.value.length - codes.length;
  return codes.join(', ') + (more > 0 ? ` and ${format.count(more)} more` : '');
});
</script>

<template>
  <NoticeBox tone="danger" :title="`Not finished: ${format.plural(unplaced.length, 'exam')} left out`">
    <p>{{ named }}.</p>
  </NoticeBox>
</template>
