<script setup lang="ts">
import { holidaysOf, usualSlotsOn, withDay, withHoliday } from '../../../shared/dataset-edits/calendar';
import type { DatedCalendar } from '../../../shared/model/calendar';
import { ClockInput, format, FormField, RemovableTag, toast } from '../../ui';

const props = defineProps<{ calendar: DatedCalendar }>();
const emit = defineEmits<{ change: [label: string, calendar: DatedCalendar] }>();

function add(date: string): void {
  const { calendar } = props;
  if (date < calendar.firstDate || date > calendar.lastDate)
    return toast(`${format.date(date, 'withYear')} is not between the first and last dates, so it was not added.`, {
      tone: 'danger',
    });
  emit('change', `Make ${format.date(date)} a holiday`, withHoliday(calendar, date));
}

function remove(date: string): void {
  emit(
    'change',
    `Remove the holiday on ${format.date(date)}`,
    withDay(props.calendar, date, usualSlotsOn(props.calendar, date)),
  );
}
</script>

<template>
  <div class="stack tight">
    <FormField label="Add a holiday"
      ><ClockInput type="date" model-value="" :near="calendar.firstDate" @update:model-value="add"
    /></FormField>
    <div v-if="holidaysOf(calendar).length" class="tags row wrap">
      <RemovableTag
        v-for="date in holidaysOf(calendar)"
        :key="date"
        :label="format.date(date)"
        @remove="remove(date)"
      />
    </div>
  </div>
</template>

<style scoped>
.tags {
  gap: var(--space-1);
}
</style>
