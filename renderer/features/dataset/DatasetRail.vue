<script setup lang="ts">
import { Check, ChevronLeft, CircleAlert, CircleHelp, Settings } from '@lucide/vue';
import { computed, ref } from 'vue';
import { AppButton } from '../../ui';
import { useRun } from '../generate/run';
import InstitutionDialog from '../institution/InstitutionDialog.vue';
import { PLACEHOLDER_NAME } from '../institution/placeholder';
import { useChosenScores } from './chosen-scores';
import HistoryButtons from './HistoryButtons.vue';
import { stepsOf } from './steps';
import { useDataset } from './store';

const store = useDataset();
const run = useRun();
const editing = ref(false);
const scores = useChosenScores();
const steps = computed(() =>
  stepsOf(store.data, store.timetables.length, store.chosenTimetable, scores.value, run.busy),
);
</script>

<template>
  <nav class="rail stack" aria-label="Steps">
    <RouterLink class="home entry row" to="/" title="All datasets">
      <ChevronLeft class="muted" />
      <span class="words grow">
        <span class="visually-hidden">All datasets.</span>
        <strong class="truncate">{{ store.name }}</strong>
        <span class="muted small truncate">{{ store.institution.name }}</span>
      </span>
    </RouterLink>
    <ol class="steps plain-list grow">
      <li v-for="step in steps" :key="step.screen">
        <RouterLink
          class="entry row"
          :to="store.pathTo(step.screen)"
          :class="{ current: $route.path.startsWith(store.pathTo(step.screen)) }"
        >
          <component :is="step.icon" class="icon muted" />
          <span class="words grow">
            <span class="label">{{ step.label }}</span>
            <span class="muted small figure truncate">{{ step.status }}</span>
          </span>
          <Check v-if="step.state === 'done'" class="state" data-tone="success" />
          <CircleAlert v-else-if="step.state === 'needed'" class="state" data-tone="warning" />
        </RouterLink>
      </li>
    </ol>
    <button
      v-if="store.institution.name === PLACEHOLDER_NAME"
      type="button"
      class="nudge small"
      @click="editing = true"
    >
      <span class="link">Name your institution</span> before you print.
    </button>
    <div class="foot">
      <HistoryButtons />
      <AppButton variant="ghost" :icon="Settings" @click="editing = true">Settings</AppButton>
      <AppButton variant="ghost" :icon="CircleHelp" to="/help">Help</AppButton>
    </div>
    <InstitutionDialog
      v-if="editing"
      :institution="store.institution"
      @saved="store.reload()"
      @close="editing = false"
    />
  </nav>
</template>

<style scoped>
.rail {
  flex: none;
  gap: var(--space-1);
  width: 196px;
  padding: var(--space-2);
  overflow: auto;
}
.steps {
  display: flex;
  flex-direction: column;
  gap: 2px;
}
.entry {
  gap: 10px;
  padding: 5px 10px;
  border: 1px solid transparent;
  border-radius: 8px;
  color: inherit;
  line-height: 1.3;
  text-decoration: none;
}
.entry:hover {
  background: var(--hover);
}
.home {
  flex: none;
  height: 53px;
}
.words {
  display: flex;
  flex-direction: column;
}
.label {
  font-weight: 530;
}
.entry.current {
  border-color: var(--border);
  background: var(--surface-raised);
  box-shadow: var(--shadow-small);
}
.current .icon {
  color: var(--accent-text);
}
.state {
  width: 14px;
  height: 14px;
  color: var(--tone);
}
.nudge {
  padding: var(--space-2) 10px;
  border-radius: 8px;
  background: var(--accent-soft);
}
.foot {
  display: grid;
  grid-template-columns: 6fr 5fr;
}
.foot :deep(.button) {
  justify-content: flex-start;
  padding: 0 10px;
}
</style>
