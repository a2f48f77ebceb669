<script setup lang="ts">
import { computed, ref } from 'vue';
import { holidaysOf } from '../../../shared/dataset-edits/calendar';
import { movedTo } from '../../../shared/dataset-edits/next-term';
import { listed } from '../../../shared/format/words';
import { periodsOf } from '../../../shared/model/calendar';
import type { EarlierDates } from '../../../shared/model/carry-over';
import { checkDataset } from '../../../shared/model/consistency';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { sentenceOf } from '../../../shared/rules/sentences';
import { AppButton, CheckBox, ClockInput, format, FormField, SelectInput } from '../../ui';
import { useDataset } from '../dataset/store';
import { isOutdated, saysTheSame } from '../rules/edits';

const MOST_LISTED = 5;

const props = defineProps<{ earlier: EarlierDates[]; suggestedDate: string }>();
const store = useDataset();
const index = ref(0);
const firstDate = ref(props.suggestedDate);
const movesRules = ref(true);

const term = computed(() => props.earlier[index.value]);
const moved = computed(() => movedTo(term.value, firstDate.value));
const data = computed(() => indexDataset({ ...store.dataset, calendar: moved.value.calendar }));
const rules = computed(() => moved.value.rules.filter((rule) => !isOutdated(rule, data.value)));
const periodsBefore = computed(() => periodsOf(term.value.calendar).length);
const holidays = computed(() => holidaysOf(term.value.calendar).map((date) => format.date(date)));

function start(): unknown {
  const { calendar, from } = moved.value;
  const own = store.dataset.rules;
  const added = movesRules.value ? rules.value.filter((rule) => !own.some((each) => saysTheSame(each, rule))) : [];
  checkDataset({ calendar });
  return store.update(`Start from the dates of ${from}`, { calendar, rules: [...own, ...added] });
}
</script>

<template>
  <section class="card stack" aria-label="From an earlier term">
    <div>
      <h2>Start from an earlier term</h2>
      <p class="muted">Its times of day and its usual week are kept, and its dates are moved.</p>
    </div>
    <div class="columns">
      <FormField label="Earlier dataset"
        ><SelectInput v-model="index" :options="earlier.map(({ from }, value) => ({ value, label: from }))"
      /></FormField>
      <FormField label="New first date"><ClockInput v-model="firstDate" type="date" /></FormField>
    </div>
    <p>
      {{ format.plural(data.periods.length, 'period') }}, up to {{ format.date(moved.calendar.lastDate, 'withYear') }}.
      <strong v-if="data.periods.length < periodsBefore"
        >That is fewer than the {{ format.count(periodsBefore) }} of {{ term.from }}: you can change the last date next.
      </strong>
      <template v-if="holidays.length"
        >Its holidays ({{ listed(holidays) }}) stay behind: add this term’s next.</template
      >
    </p>
    <template v-if="rules.length">
      <CheckBox v-model="movesRules" :label="`Move its ${format.plural(rules.length, 'rule')} about dates too`" />
      <ul v-if="movesRules" class="muted small">
        <li v-for="(rule, at) in rules.slice(0, MOST_LISTED)" :key="at">{{ sentenceOf(rule, data) }}</li>
        <li v-if="rules.length > MOST_LISTED">The rest will be under Rules.</li>
      </ul>
    </template>
    <p v-if="moved.rules.length > rules.length" class="muted">
      {{ format.plural(moved.rules.length - rules.length, 'rule about dates names', 'rules about dates name') }} exams
      or periods that this dataset lacks, and cannot be moved.
    </p>
    <div>
      <AppButton variant="primary" @click="start">Start from {{ term.from }}</AppButton>
    </div>
  </section>
</template>

<style scoped>
.card {
  flex: none;
  align-self: center;
  width: 560px;
  margin-top: var(--space-5);
}
</style>
