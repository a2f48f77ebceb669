<script setup lang="ts">
import type { Result } from '../../analysis/analyses';
import VerdictBadge from '../timetable/VerdictBadge.vue';
import { faultsText, todayText } from '../timetable/words';

defineProps<{ result: Result }>();
</script>

<template>
  <p class="muted small">
    <VerdictBadge :scores="result.scores" :today="result.today" />{{ ' ' }}
    <template v-if="result.today"> {{ todayText(result.today) }} Its counts below are as it was published.</template>
    <template v-else-if="!result.scores.verdict.complete"> It has {{ faultsText(result.scores) }}.</template>
  </p>
</template>
