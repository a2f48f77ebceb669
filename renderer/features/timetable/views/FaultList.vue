<script setup lang="ts">
import { listed } from '../../../../shared/format/words';
import type { Scores } from '../../../../shared/rules/scores';
import { AppButton, format, StatusBadge } from '../../../ui';
import { useTimetable } from '../store';
import { useView } from '../view';

const MOST_SHOWN = 5;
defineProps<{ scores: Scores }>();
const current = useTimetable();
const view = useView();
</script>

<template>
  <section v-if="scores.unplaced.length > 0" class="card stack tight">
    <div class="row">
      <StatusBadge tone="danger">Unplaced</StatusBadge>
      <h2>{{ format.plural(scores.unplaced.length, 'exam has', 'exams have') }} no period</h2>
    </div>
    <p v-for="({ obstacle, codes }, index) in scores.leftOut.slice(0, MOST_SHOWN)" :key="index">
      <strong>{{ listed(codes) }}:</strong>
      <template v-if="obstacle"> proved impossible. {{ obstacle.cause }} {{ obstacle.remedy }}</template>
      <template v-else> not proved impossible. Open an exam for suggestions, or choose Mend.</template>
    </p>
  </section>
  <section v-for="(rule, index) in scores.broken" :key="index" class="card stack tight">
    <div class="row">
      <StatusBadge tone="danger">Broken must</StatusBadge>
      <h2 class="grow">{{ rule.title }}</h2>
      <AppButton v-if="rule.students.length > 0" small @click="view.listBreaches('Broken', rule)">
        List {{ format.plural(rule.students.length, 'student') }}
      </AppButton>
    </div>
    <p v-for="(breach, position) in rule.examples.slice(0, MOST_SHOWN)" :key="position">
      {{ breach.sentence }}
      <button
        v-for="exam in breach.exams.slice(0, 3)"
        :key="exam"
        type="button"
        class="link"
        @click="view.showExam(current.data.exams[exam])"
      >
        Open {{ current.data.exams[exam].code }}
      </button>
    </p>
    <p v-if="rule.examples.length > MOST_SHOWN" class="muted">There are more like these.</p>
  </section>
</template>

<style scoped>
.link {
  margin-inline: var(--space-1);
}
</style>
