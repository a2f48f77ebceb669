<script setup lang="ts">
import { computed } from 'vue';
import { AppButton, format, StatusBadge } from '../../../ui';
import { useWorkbench } from '../store';
import { useView } from '../view';

const MOST_SHOWN = 5;
const bench = useWorkbench();
const view = useView();
const broken = computed(() =>
  bench.evaluation.broken.map((tally) => ({ tally, breaches: tally.breaches(MOST_SHOWN + 1) })),
);
</script>

<template>
  <section v-for="({ tally, breaches }, index) in broken" :key="index" class="card stack tight">
    <div class="row">
      <StatusBadge tone="danger">Broken must</StatusBadge>
      <h2 class="grow">{{ tally.title }}</h2>
      <AppButton v-if="tally.students.length > 0" small @click="view.list = { title: `Broken: ${tally.title}`, tally }">
        List {{ format.plural(tally.students.length, 'student') }}
      </AppButton>
    </div>
    <p v-for="(breach, position) in breaches.slice(0, MOST_SHOWN)" :key="position">
      {{ breach.sentence() }}
      <button
        v-for="exam in breach.exams.slice(0, 3)"
        :key="exam"
        type="button"
        class="link"
        @click="view.showExam(bench.term.exams[exam])"
      >
        Open {{ bench.term.exams[exam].code }}
      </button>
    </p>
    <p v-if="breaches.length > MOST_SHOWN" class="muted">There are more like these.</p>
  </section>
</template>

<style scoped>
.link {
  margin-inline: var(--space-1);
}
</style>
