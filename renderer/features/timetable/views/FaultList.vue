<script setup lang="ts">
import { computed } from 'vue';
import { whyUnplaced } from '../../../../shared/rules/unplaced';
import { examList } from '../../../../shared/format/words';
import { AppButton, format, StatusBadge } from '../../../ui';
import { useWorkbench } from '../store';
import { useView } from '../view';

const MOST_SHOWN = 5;
const bench = useWorkbench();
const view = useView();
const broken = computed(() =>
  bench.evaluation.broken.map((tally) => ({ tally, breaches: tally.breaches(MOST_SHOWN + 1) })),
);
const unplaced = computed(() => whyUnplaced(bench.data, bench.desk.timetable));
/** Each obstacle with the exams that it keeps out. Null stands for none. */
const reasons = computed(() => [...Map.groupBy(unplaced.value, ({ obstacle }) => obstacle)].slice(0, MOST_SHOWN));
</script>

<template>
  <section v-if="unplaced.length > 0" class="card stack tight">
    <div class="row">
      <StatusBadge tone="danger">Unplaced</StatusBadge>
      <h2>{{ format.plural(unplaced.length, 'exam has', 'exams have') }} no period</h2>
    </div>
    <p v-for="([obstacle, own], index) in reasons" :key="index">
      <strong>{{ examList(own.map(({ exam }) => bench.data.exams[exam])) }}:</strong>
      <template v-if="obstacle"> proved impossible. {{ obstacle.cause }} {{ obstacle.remedy }}</template>
      <template v-else> not proved impossible. Open an exam for suggestions, or choose Mend.</template>
    </p>
  </section>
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
        @click="view.showExam(bench.data.exams[exam])"
      >
        Open {{ bench.data.exams[exam].code }}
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
