<script setup lang="ts">
import { CalendarDays, Sparkles, Users } from '@lucide/vue';
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { EVOLVED } from '../../../shared/model/combination';
import { areAllFixed } from '../../../shared/model/fixed-dates';
import { paperByPaper } from '../../../shared/model/indexed-dataset';
import { DEFAULT_SETTINGS } from '../../../shared/model/solving';
import { areClashesKnown } from '../../../shared/rules/questions/facts';
import { needsMending } from '../../../shared/rules/verdict';
import { AppButton, EmptyState, format, PageView } from '../../ui';
import { useDataset } from '../dataset/store';
import ObstacleNotice from '../rules/ObstacleNotice.vue';
import RunningCostsOffer from '../rules/RunningCostsOffer.vue';
import { useGenerate } from './actions';
import AdvancedCard from './AdvancedCard.vue';
import { useChoices } from '../solving/choices';
import FewestDaysCard from './FewestDaysCard.vue';
import LeanChoice from './LeanChoice.vue';
import ResultCard from './ResultCard.vue';
import { useResults } from '../solving/results';
import { useRun } from '../solving/run';
import RunProgress from '../solving/RunProgress.vue';
import TimeChoice from '../solving/TimeChoice.vue';

const store = useDataset();
const choices = useChoices();
const actions = useGenerate();
const run = useRun();
const top = useTemplateRef('top');
/** The chosen timetable, then the one that it improves on. */
const results = useResults(() =>
  [store.timetableId, actions.sources.get(store.timetableId ?? 0)].flatMap(
    (id) => store.timetables.find((each) => each.id === id)?.id ?? [],
  ),
);

const isFixed = computed(() => areAllFixed(store.data.exams));
const description = computed(() => {
  const { exams, students, periods, rooms } = store.data;
  const seats = rooms.length > 0 ? format.plural(rooms.length, 'room') : 'no limit on seats';
  const [what, who] = [format.plural(paperByPaper(exams).length, 'exam'), format.plural(students.length, 'student')];
  return `${what} · ${who} · ${format.plural(periods.length, 'period')} · ${seats}`;
});
/** The method's controls are out of sight, so anything unusual there is said beside the button. */
const unusual = computed(() => {
  const { combination, constructOnly } = choices;
  const saved = store.institution.combinations.find((each) => each.combination === combination);
  const name =
    saved?.name ??
    (combination === EVOLVED.combination
      ? EVOLVED.name
      : combination.startsWith('if')
        ? 'your own combination'
        : combination);
  const parts = [combination !== DEFAULT_SETTINGS.combination && name, constructOnly && 'no improving'];
  return parts.filter(Boolean).join(', and ');
});

const [route, router] = [useRoute(), useRouter()];
watch(
  () => route.query.do,
  (action) => {
    if (action !== 'generate') return;
    void router.replace({ query: {} });
    if (!run.busy) void actions.generate();
  },
  { immediate: true },
);

// The button that starts a run, and the one that stops it, both go away; eyes and keyboard are led to what follows.
watch(
  () => run.busy,
  async (busy) => {
    await nextTick();
    if (busy || document.activeElement === document.body) top.value?.focus();
  },
);
</script>

<template>
  <PageView title="Generate" :description>
    <EmptyState v-if="store.data.exams.length === 0" :icon="Users" title="There are no exams to place">
      A timetable is made from your student system’s list of who takes what.
      <template #actions
        ><AppButton variant="primary" :to="store.pathTo('import')">Import enrolments</AppButton></template
      >
    </EmptyState>
    <EmptyState v-else-if="store.data.periods.length === 0" :icon="CalendarDays" title="There are no periods yet">
      Say when exams can be held, then come back here.
      <template #actions
        ><AppButton variant="primary" :to="store.pathTo('calendar')">Set the calendar</AppButton></template
      >
    </EmptyState>
    <div v-else class="cards stack">
      <div ref="top" class="top stack" tabindex="-1">
        <RunProgress />
        <section v-if="!run.busy" class="card stack" aria-label="Start">
          <div>
            <h2>Make {{ store.timetables.length ? 'another' : 'a' }} timetable</h2>
            <p v-if="!areClashesKnown(store.data)" class="muted">
              Nobody is enrolled, so the exams are placed without regard to clashes.
            </p>
            <p v-else-if="isFixed" class="muted">
              Every paper stays on its fixed date. Sittings gives the rooms and seats, and another time to each
              candidate who has a clash.
            </p>
            <p v-else class="muted">
              No student gets a clash, and everyone’s exams are spread out as your rules ask. More time gives a better
              spread.
            </p>
          </div>
          <div class="row wrap">
            <AppButton
              :variant="results[0] && !needsMending(results[0].scores.verdict) ? undefined : 'primary'"
              :icon="Sparkles"
              @click="actions.generate()"
              >Generate</AppButton
            >
            <TimeChoice v-if="!isFixed" v-model="choices.seconds" />
            <span v-if="unusual" class="muted">with {{ unusual }}</span>
          </div>
          <LeanChoice v-if="!isFixed" />
        </section>
      </div>
      <ObstacleNotice />
      <RunningCostsOffer v-if="!run.busy" />
      <ResultCard v-if="!run.busy && results.length" :result="results[0]" :before="results[1]" />
      <FewestDaysCard v-if="!isFixed" />
      <AdvancedCard v-if="!isFixed" :result="results[0]" />
    </div>
  </PageView>
</template>

<style scoped>
.cards {
  --gap: var(--space-3);
  width: 100%;
  max-width: 1000px;
}
.top {
  outline: none;
  scroll-margin-top: 20px;
}
</style>
