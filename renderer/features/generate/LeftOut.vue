<script setup lang="ts">
import { computed } from 'vue';
import { type Unplaced, whyUnplaced } from '../../../shared/rules/unplaced';
import { format, NoticeBox } from '../../ui';
import type { Result } from './results';

const MOST_NAMED = 10;
const MOST_CAUSES = 4;

const props = defineProps<{ result: Result }>();
const unplaced = computed(() => whyUnplaced(props.result.data, props.result.stored.timetable));
const proved = computed(() => unplaced.value.filter((each) => each.proved));
const causes = computed(() => [...Map.groupBy(proved.value, (each) => each.obstacle!.cause)]);
const notFound = computed(() => unplaced.value.filter((each) => !each.proved));
const advice = computed(() => {
  const { stale, origin } = props.result.stored;
  if (stale) return 'The data has changed since it was made. Open it to mend it, or continue improving.';
  if (origin?.settings.constructOnly) return 'The paper’s method has no repair. Continue improving to look for places.';
  return 'Continue improving to search for longer, add periods, or turn a must into a preference.';
});

function named(exams: Unplaced[]): string {
  const codes = exams.slice(0, MOST_NAMED).map(({ exam }) => props.result.data.exams[exam].code);
  const more = exams.length - codes.length;
  return codes.join(', ') + (more > 0 ? ` and ${format.count(more)} more` : '');
}
</script>

<template>
  <NoticeBox tone="danger" :title="`Not finished: ${format.plural(unplaced.length, 'exam')} left out`">
    <ul>
      <li v-for="[cause, exams] in causes.slice(0, MOST_CAUSES)" :key="cause">
        <strong>{{ named(exams) }}</strong>: proved impossible. {{ cause }}
      </li>
      <li v-if="causes.length > MOST_CAUSES">
        <strong>{{ named(causes.slice(MOST_CAUSES).flatMap(([, exams]) => exams)) }}</strong>: proved impossible too.
      </li>
      <li v-if="notFound.length">
        <strong>{{ named(notFound) }}</strong>: no place was found, but it is not proved impossible. {{ advice }}
      </li>
    </ul>
  </NoticeBox>
</template>

<style scoped>
ul {
  padding-left: var(--space-4);
}
</style>
