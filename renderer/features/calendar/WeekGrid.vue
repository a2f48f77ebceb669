<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed } from 'vue';
import { type DatedCalendar, type Slot, slotsOn } from '../../../shared/model/calendar';
import { format } from '../../ui';
import { weeksOf } from '../../../shared/dataset-edits/calendar';

const props = defineProps<{ calendar: DatedCalendar; firstWeekday: number }>();
defineEmits<{ pick: [date: string] }>();

interface Day {
  date: string;
  inRange: boolean;
  isException: boolean;
  slots: Slot[];
}

const days = computed(() => {
  const { firstDate, lastDate, exceptions } = props.calendar;
  return weeksOf(props.calendar, props.firstWeekday)
    .flat()
    .map((date): Day => ({
      date,
      inRange: date >= firstDate && date <= lastDate,
      isException: exceptions.some((exception) => exception.date === date),
      slots: slotsOn(props.calendar, date).toSorted((a, b) => a.start.localeCompare(b.start)),
    }));
});
</script>

<template>
  <div class="weeks figure">
    <span v-for="{ date } in days.slice(0, 7)" :key="date" class="weekday muted small" aria-hidden="true">{{
      format.date(date, 'weekday')
    }}</span>
    <template v-for="{ date, inRange, isException, slots } in days" :key="date">
      <button
        v-if="inRange"
        type="button"
        class="day"
        :class="{ closed: slots.length === 0 }"
        @click="$emit('pick', date)"
      >
        <span class="date row">
          <span class="visually-hidden">{{ format.date(date, 'weekday') }}&#32;</span>
          <strong class="grow">{{ format.date(date, 'dayAndMonth') }}</strong>
          <span v-if="isException" title="Differs from the usual day"
            ><Pencil class="muted" /><span class="visually-hidden">Differs from the usual day</span></span
          >
        </span>
        <span v-for="slot in slots" :key="slot.id" class="period small" :data-tone="slot.penalty ? 'warning' : 'info'">
          <b>{{ format.time(slot.start) }}</b>
          <span>{{ slot.penalty ? 'Avoid' : format.duration(slot.minutes).replace(/(h \d+) min/, '$1') }}</span>
        </span>
        <span v-if="slots.length === 0" class="date muted small">{{ isException ? 'Holiday' : 'No exams' }}</span>
      </button>
      <span v-else />
    </template>
  </div>
</template>

<style scoped>
.weeks {
  display: grid;
  grid-template-columns: repeat(7, minmax(0, 1fr));
  gap: var(--space-1);
}
.weekday {
  padding: 0 9px;
  font-weight: 500;
}
.day {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-height: 116px;
  padding: 6px var(--space-1) var(--space-1);
  border: 1px solid var(--border);
  border-radius: 8px;
}
.day:hover {
  border-color: var(--accent-text);
}
.closed {
  background: var(--surface-sunken);
  color: var(--text-muted);
}
.date {
  padding: 0 var(--space-1) 2px;
}
.date svg {
  width: 12px;
  height: 12px;
}
.period {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  column-gap: var(--space-1);
  padding: 3px 5px;
  border-radius: 4px;
  background: var(--tone-soft);
  color: var(--tone);
}
.period b {
  font-weight: 550;
}
</style>
