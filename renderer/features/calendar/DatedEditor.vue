<script setup lang="ts">
import { ref } from 'vue';
import type { DatedCalendar } from '../../../shared/model/calendar';
import { ClockInput, FormField } from '../../ui';
import PanelSection from '../dataset/PanelSection.vue';
import DayDialog from './DayDialog.vue';
import { startingOn } from '../../../shared/dataset-edits/calendar';
import HolidayList from './HolidayList.vue';
import SlotList from './SlotList.vue';
import WeekGrid from './WeekGrid.vue';
import WeeklyPattern from './WeeklyPattern.vue';

const props = defineProps<{ calendar: DatedCalendar; firstWeekday: number }>();
const emit = defineEmits<{ change: [label: string, calendar: DatedCalendar] }>();
const editing = ref<string>();

function change(what: string, changes: Partial<DatedCalendar>): void {
  emit('change', `Change the ${what}`, { ...props.calendar, ...changes });
}
</script>

<template>
  <div class="editor">
    <section class="settings stack" aria-labelledby="calendar-settings">
      <h2 id="calendar-settings" class="visually-hidden">Dates and the usual day</h2>
      <div class="dates columns">
        <FormField label="First date"
          ><ClockInput
            type="date"
            data-first
            :model-value="calendar.firstDate"
            @update:model-value="change('first date', startingOn(calendar, $event))"
        /></FormField>
        <FormField label="Last date"
          ><ClockInput
            type="date"
            :near="calendar.firstDate"
            :model-value="calendar.lastDate"
            @update:model-value="change('last date', { lastDate: $event })"
        /></FormField>
      </div>
      <HolidayList :calendar @change="(label, changed) => emit('change', label, changed)" />
      <PanelSection title="The usual day" hint="A period to avoid is used only when it helps a good deal.">
        <SlotList :model-value="calendar.pattern" @update:model-value="change('usual day', { pattern: $event })" />
      </PanelSection>
      <PanelSection title="The usual week">
        <WeeklyPattern :calendar :first-weekday @change="emit('change', 'Change the usual week', $event)" />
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
  gap: var(--space-3);
  width: 350px;
  padding: var(--space-4);
  overflow: auto;
  border-right: 1px solid var(--border);
  background: var(--surface-sunken);
}
.dates {
  gap: var(--space-2);
}
.days {
  padding: var(--space-4);
  overflow: auto;
}
</style>
