<script setup lang="ts">
import { Check } from '@lucide/vue';
import { computed } from 'vue';
import { countsToShow, ROOM_COUNTS } from '../../../shared/rules/room-counts';
import type { Result } from '../../analysis/analyses';
import { format } from '../../ui';
import { countsOf, gapsOf, WITH_ALTERNATIVE_TIME } from '../timetable/words';

const props = defineProps<{ results: Result[] }>();
const hasAlternativeTimes = computed(() =>
  props.results.some(({ scores }) => scores.withAlternativeTime.students.length),
);

/** Lower is better in each. */
function figuresOf({ scores }: Result): Map<string, number> {
  const nextDay = scores.dated && scores.verdict.clashesKnown ? gapsOf(scores)[1] : undefined;
  const { roomCounts } = scores;
  const names = countsToShow(...props.results.map((each) => each.scores.roomCounts));
  return new Map([
    ['Exams unplaced', scores.unplaced.length],
    ['Musts broken', scores.broken.length],
    ...countsOf(scores).map(({ label, students }) => [`Students ${label}`, students.length] as const),
    ...(hasAlternativeTimes.value
      ? [[`Students ${WITH_ALTERNATIVE_TIME}`, scores.withAlternativeTime.students.length] as const]
      : []),
    ...(nextDay ? [['Students on days running', nextDay.students.length] as const] : []),
    [ROOM_COUNTS.busiestPeriod, Math.max(0, ...scores.seatsPerPeriod)],
    ...(roomCounts ? names.map((name) => [ROOM_COUNTS[name], roomCounts[name]] as const) : []),
    ['All preferences, in points', scores.points],
  ]);
}

const rows = computed(() => {
  const sides = props.results.map(figuresOf);
  return [...new Set(sides.flatMap((figures) => [...figures.keys()]))].map((label) => {
    const values = sides.map((figures) => figures.get(label));
    const cells = values.map((value, side) => ({
      text: value === undefined ? '–' : format.count(value),
      better: (value ?? Infinity) < (values[1 - side] ?? -Infinity),
    }));
    return { label, cells };
  });
});
</script>

<template>
  <table class="table small" aria-label="Counts">
    <thead>
      <tr>
        <th>Lower is better</th>
        <th class="end">From</th>
        <th class="end">To</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ label, cells } in rows" :key="label">
        <th scope="row" class="label">{{ label }}</th>
        <td v-for="({ text, better }, side) in cells" :key="side" class="end value" :class="{ better }">
          <Check v-if="better" role="img" aria-label="better" :aria-hidden="false" />{{ text }}
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.label {
  padding-inline: 0;
  font-variant-numeric: normal;
  font-weight: 400;
}
thead th:first-child {
  padding-left: 0;
}
.value {
  white-space: nowrap;
}
.better {
  color: var(--success);
  font-weight: 600;
}
.better svg {
  width: 13px;
  height: 13px;
  margin-right: 3px;
  vertical-align: -2px;
}
</style>
