<script setup lang="ts">
import { computed } from 'vue';
import type { Finding } from '../../../../shared/rules/evaluate';
import { format, StatusBadge } from '../../../ui';
import { useWorkbench } from '../store';
import { useView } from '../view';

const bench = useWorkbench();
const view = useView();

const findings = computed(() => bench.evaluation.findings.toSorted((a, b) => Number(!a.rule) - Number(!b.rule)));

/** These give points to nearly every pair of exams, so they neither hold nor break. */
const isGraded = ({ kind }: Finding): boolean => kind === 'spread' || kind === 'proximity';
</script>

<template>
  <section class="card stack tight">
    <h2>Rule by rule</h2>
    <table class="table">
      <thead>
        <tr>
          <th>Rule</th>
          <th>Kind</th>
          <th class="end">Result</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(tally, index) in findings" :key="index">
          <td>{{ tally.title }}</td>
          <td class="muted">{{ tally.must ? 'Must' : 'Preference' }}</td>
          <td class="end result">
            <span v-if="isGraded(tally)" class="muted">{{ format.plural(tally.count, 'point') }}</span>
            <StatusBadge v-else-if="tally.count === 0" tone="success">Holds</StatusBadge>
            <button v-else type="button" class="link" @click="view.list = { title: `Not met: ${tally.title}`, tally }">
              {{ tally.must ? 'Broken' : 'Not met' }} for {{ format.plural(tally.students.length, 'student') }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <p class="muted small">
      Carter’s proximity cost, the measure used in research, is {{ bench.quality.carterCost.toFixed(2) }}. Lower is
      better.
    </p>
  </section>
</template>

<style scoped>
.result {
  white-space: nowrap;
}
</style>
