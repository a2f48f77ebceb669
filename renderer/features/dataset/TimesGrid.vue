<script setup lang="ts">
import { computed } from 'vue';
import { isAmong, type Period } from '../../../shared/model/calendar';
import { CheckBox, format, RemovableTag } from '../../ui';
import { useDataset } from './store';
import { withDate, withoutPeriods, withPeriods } from './times';

defineProps<{ label: string }>();
const times = defineModel<string[]>({ required: true });
const store = useDataset();

const periods = computed(() => store.data.periods);
const days = computed(() => Map.groupBy(periods.value, (period) => period.date ?? ''));
const starts = computed(() =>
  [...Map.groupBy(periods.value, (period) => period.start ?? '')].sort(([a], [b]) => a.localeCompare(b)),
);
const strays = computed(() => times.value.filter((time) => !periods.value.some((period) => isAmong(period, [time]))));

function has(group: Period[]): boolean {
  return group.every((period) => isAmong(period, times.value));
}

function toggle(group: Period[], date?: string): void {
  if (has(group)) times.value = withoutPeriods(times.value, group, periods.value);
  else times.value = date ? withDate(times.value, date, periods.value) : withPeriods(times.value, group);
}
</script>

<template>
  <fieldset class="stack" :aria-label="label">
    <p v-if="periods.length === 0" class="muted">There are no periods yet. Set the calendar first.</p>
    <div v-else-if="!periods[0].date" class="numbered scroller">
      <CheckBox
        v-for="period in periods"
        :key="period.id"
        :label="format.period(period)"
        :model-value="has([period])"
        @update:model-value="toggle([period])"
      />
    </div>
    <div v-else class="scroller">
      <table class="table">
        <thead>
          <tr>
            <th>Whole day</th>
            <th v-for="[start, group] in starts" :key="start">
              <CheckBox
                :label="`Every ${format.time(start)}`"
                :model-value="has(group)"
                @update:model-value="toggle(group)"
              />
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="[date, group] in days" :key="date">
            <td>
              <CheckBox
                :label="format.date(date)"
                :model-value="has(group)"
                @update:model-value="toggle(group, date)"
              />
            </td>
            <td v-for="[start] in starts" :key="start">
              <CheckBox
                v-for="period in group.filter((each) => each.start === start)"
                :key="period.id"
                :model-value="has([period])"
                @update:model-value="toggle([period])"
              >
                <span class="visually-hidden">{{ format.date(date) }}, </span>{{ format.time(start) }}
                <span class="muted small">{{ format.duration(period.minutes) }}</span>
              </CheckBox>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <div v-if="strays.length" class="row wrap">
      <span class="muted">Not in this calendar:</span>
      <RemovableTag
        v-for="time in strays"
        :key="time"
        :label="time"
        @remove="times = times.filter((each) => each !== time)"
      />
    </div>
  </fieldset>
</template>

<style scoped>
.scroller {
  position: relative;
  max-height: var(--times-height, 420px);
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  white-space: nowrap;
}
.numbered {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(104px, 1fr));
  gap: var(--space-2);
  padding: var(--space-3);
}
thead {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--surface-sunken);
}
td label,
th label {
  display: flex;
}
tbody tr:last-child td {
  border-bottom: 0;
}
</style>
