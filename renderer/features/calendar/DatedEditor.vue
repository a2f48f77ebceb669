<script setup lang="ts">
import { computed, ref } from 'vue';
import type { DatedCalendar } from '../../../shared/model/calendar';
import { weekdayOf } from '../../../shared/model/clock';
import { ClockInput, format, FormField } from '../../ui';
import PanelSection from '../dataset/PanelSection.vue';
import DayDialog from './DayDialog.vue';
import { startingOn, weeksOf } from '../../../shared/dataset-edits/calendar';
import SlotList from './SlotList.vue';
import WeekGrid from './WeekGrid.vue';

const props = defineProps<{ calendar: DatedCalendar; firstWeekday: number }>();
const emit = defineEmits<{ change: [label: string, calendar: DatedCalendar] }>();
const editing = ref<string>();
const week = computed(() => weeksOf(props.calendar, props.firstWeekday)[0]);

function change(what: string, changes: Partial<DatedCalendar>): void {
  emit('change', `Change the ${what}`, { ...props.calendar, ...changes });
}

function toggle(weekday: number): void {
  const { weekend } = props.calendar;
  change('exam days', {
    weekend: weekend.includes(weekday) ? weekend.filter((day) => day !== weekday) : [...weekend, weekday],
  });
}
</script>

<template>
  <div class="editor">
    <section class="settings stack" aria-labelledby="calendar-settings">
      <h2 id="calendar-settings" class="visually-hidden">Dates and the usual day</h2>
      <div class="dates columns">
        <FormField label="First date" :hint="format.date(calendar.firstDate)"
          ><ClockInput
            type="date"
            :model-value="calendar.firstDate"
            @update:model-value="change('first date', startingOn(calendar, $event))"
        /></FormField>
        <FormField label="Last date" :hint="format.date(calendar.lastDate)"
          ><ClockInput
            type="date"
            :model-value="calendar.lastDate"
            @update:model-value="change('last date', { lastDate: $event })"
        /></FormField>
      </div>
      <PanelSection title="Exam days">
        <div class="weekdays columns">
          <label v-for="date in week" :key="date" class="small">
            {{ format.date(date, 'weekday') }}
            <input
              type="checkbox"
              :checked="!calendar.weekend.includes(weekdayOf(date))"
              @change="toggle(weekdayOf(date))"
            />
          </label>
        </div>
      </PanelSection>
      <PanelSection title="The usual day" hint="A period to avoid is used only when it helps a good deal.">
        <SlotList :model-value="calendar.pattern" @update:model-value="change('usual day', { pattern: $event })" />
      </PanelSection>
    </section>
    <div class="days stack grow">
      <WeekGrid :calendar :first-weekday @pick="editing = $event" />
      <p class="muted">
        Choose a day to make it a holiday or to give it periods of its own. Exams already placed keep their dates.
      </p>
      <slot />
    </div>
    <DayDialog
      v-if="editing"
      :calendar
      :date="editing"
      @change="(label, changed) => emit('change', label, changed)"
      @close="editing = undefined"
    />
  </div>
</template>

<style scoped>
.editor {
  display: flex;
  height: 100%;
}
.settings {
  position: relative;
  flex: none;
  gap: var(--space-4);
  width: 308px;
  padding: var(--space-4);
  overflow: auto;
  border-right: 1px solid var(--border);
  background: var(--surface-sunken);
}
.dates {
  gap: var(--space-2);
}
.weekdays {
  gap: 0;
}
.weekdays label {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 2px;
  cursor: pointer;
}
.weekdays input {
  width: 15px;
  height: 15px;
}
.days {
  padding: var(--space-4);
  overflow: auto;
}
</style>
