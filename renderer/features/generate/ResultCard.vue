<script setup lang="ts">
import { ArrowRight, Play } from '@lucide/vue';
import { computed } from 'vue';
import { areAllFixed } from '../../../shared/model/fixed-dates';
import { problemLines } from '../../../shared/rules/evaluate';
import { needsMending } from '../../../shared/rules/verdict';
import type { Result } from '../../analysis/analyses';
import { AppButton, format, NoticeBox } from '../../ui';
import { useDataset } from '../dataset/store';
import QuestionsButton from '../questions/QuestionsButton.vue';
import RoomCountList from '../timetable/RoomCountList.vue';
import TodayNotice from '../timetable/TodayNotice.vue';
import { unfinishedTitle } from '../timetable/words';
import { useGenerate } from './actions';
import { useChoices } from '../solving/choices';
import { figuresOf } from './figures';
import LeftOut from './LeftOut.vue';
import { timeSpan } from '../solving/words';

const props = defineProps<{ result: Result; before?: Result }>();
const store = useDataset();
const choices = useChoices();
const actions = useGenerate();

const stored = computed(() => props.result.stored);
const isMendable = computed(() => needsMending(props.result.scores.verdict));
const figures = computed(() => figuresOf(props.result));
const earlier = computed(
  () => props.before && new Map(figuresOf(props.before).map(({ label, value }) => [label, value])),
);
const problems = computed(() =>
  props.result.scores.broken.flatMap(({ title, examples }) =>
    problemLines(
      title,
      examples.map(({ sentence }) => sentence),
      3,
    ),
  ),
);
const origin = computed(() => {
  if (!stored.value.origin) return 'It was imported.';
  const { stopped, seconds } = stored.value.origin.report;
  return `${stopped ? 'Stopped after' : 'Made in'} ${timeSpan(seconds)}.`;
});
</script>

<template>
  <section class="card stack" aria-label="Result">
    <div class="row">
      <h2 class="grow truncate">{{ stored.name }}</h2>
      <AppButton
        v-if="!areAllFixed(store.data.exams)"
        :icon="Play"
        :title="`Searches on from this timetable for ${timeSpan(choices.seconds)}, and keeps both`"
        @click="actions.improve(stored)"
        >Continue improving</AppButton
      >
      <AppButton :variant="isMendable ? undefined : 'primary'" :to="store.pathTo('timetable')"
        >Open timetable<ArrowRight
      /></AppButton>
    </div>
    <TodayNotice v-if="result.today" :summary="stored" :today="result.today" />
    <NoticeBox
      v-if="!result.scores.verdict.complete"
      :tone="isMendable ? 'danger' : 'warning'"
      :title="unfinishedTitle(stored, result.scores)"
    >
      <p v-if="stored.stale && isMendable">Open it to mend it, or generate a new one.</p>
      <ul v-if="problems.length">
        <li v-for="(problem, index) in problems" :key="index">{{ problem }}</li>
      </ul>
      <LeftOut v-if="result.scores.unplaced.length" :result />
      <template v-if="!result.today" #actions><QuestionsButton /></template>
    </NoticeBox>
    <NoticeBox v-else-if="!result.today" tone="success">
      <strong>Every exam is placed, with no clashes.</strong> Every must is kept.
      <template v-if="stored.stale">The data has changed since it was made, so it was checked again.</template>
      <template v-else-if="stored.origin?.settings.constructOnly">It has not been improved yet.</template>
    </NoticeBox>
    <NoticeBox v-if="result.scores.unresolved.length" tone="warning">
      {{ result.scores.unresolved[0].sentence }} Open the timetable to see
      {{
        result.scores.unresolved.length > 1
          ? `all ${format.count(result.scores.unresolved.length)} things to look at`
          : 'it'
      }}.
    </NoticeBox>
    <dl v-if="figures.length" class="columns">
      <div v-for="{ label, value, list } in figures" :key="label" class="tile">
        <dt class="muted small">{{ label }}</dt>
        <dd class="figure">
          <RouterLink v-if="list" :to="store.pathTo(list)" :aria-label="`${label}: ${value}`">{{ value }}</RouterLink>
          <template v-else>{{ value }}</template>
          <span v-if="earlier && (earlier.get(label) ?? '0') !== value" class="was muted small"
            >was {{ earlier.get(label) ?? 0 }}</span
          >
        </dd>
      </div>
    </dl>
    <section v-if="result.scores.roomCounts" class="stack tight" aria-label="Rooms and staff">
      <h3>Rooms and staff</h3>
      <RoomCountList :counts="result.scores.roomCounts" :before="before?.scores.roomCounts" />
    </section>
    <p class="muted small">
      {{ origin }} {{ result.today && 'The counts are by the data that it was published with.' }}
    </p>
  </section>
</template>

<style scoped>
ul {
  padding-left: var(--space-4);
}
dl {
  align-items: stretch;
}
.tile {
  display: flex;
  flex-direction: column-reverse;
  justify-content: flex-end;
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}
dd {
  font-size: 22px;
  font-weight: 600;
  letter-spacing: -0.02em;
}
dd a {
  text-decoration-thickness: 1px;
}
.was {
  margin-left: var(--space-2);
  font-weight: 400;
  letter-spacing: 0;
}
</style>
