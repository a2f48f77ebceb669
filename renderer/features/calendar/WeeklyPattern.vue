<script setup lang="ts">
import { computed } from 'vue';
import { weeksOf, withWeekday } from '../../../shared/dataset-edits/calendar';
import { type DatedCalendar, type Slot, slotsOnWeekday } from '../../../shared/model/calendar';
import { weekdayOf } from '../../../shared/model/clock';
import { format } from '../../ui';

const props = defineProps<{ calendar: DatedCalendar; firstWeekday: number }>();
const emit = defineEmits<{ change: [calendar: DatedCalendar] }>();

const pattern = computed(() => props.calendar.pattern.toSorted((a, b) => a.start.localeCompare(b.start)));
const days = computed(() =>
  weeksOf(props.calendar, props.firstWeekday)[0].map((date) => {
    const weekday = weekdayOf(date);
    return { weekday, name: format.date(date, 'weekday'), slots: slotsOnWeekday(props.calendar, weekday) };
  }),
);

function give(weekday: number, slots: Slot[]): void {
  emit('change', withWeekday(props.calendar, weekday, slots));
}

/** The table is one stop of the Tab key. */
function onKey(event: KeyboardEvent): void {
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 }[event.key];
  if (!step) return;
  event.preventDefault();
  const boxes = [...(event.currentTarget as HTMLElement).querySelectorAll('input')];
  boxes[boxes.indexOf(event.target as HTMLInputElement) + step]?.focus();
}
</script>

<template>
  <table
    class="small figure"
    aria-label="The usual week"
    aria-description="Arrow keys go from box to box."
    @keydown="onKey"
  >
    <tr>
      <td />
      <th v-for="{ weekday, name } in days" :key="weekday" scope="col">{{ name }}</th>
    </tr>
    <tr class="whole">
      <th scope="row">Exams</th>
      <td v-for="({ weekday, name, slots }, column) in days" :key="weekday">
        <input
          type="checkbox"
          :tabindex="column === 0 ? 0 : -1"
          :aria-label="name"
          :checked="slots.length > 0"
          :disabled="pattern.length === 0"
          @change="give(weekday, slots.length > 0 ? [] : pattern)"
        />
      </td>
    </tr>
    <tr v-for="slot in pattern" :key="slot.id">
      <th scope="row" class="muted">{{ format.time(slot.start) }}</th>
      <td v-for="{ weekday, name, slots } in days" :key="weekday">
        <input
          type="checkbox"
          tabindex="-1"
          :aria-label="`${name} ${format.time(slot.start)}`"
          :checked="slots.includes(slot)"
          @change="give(weekday, slots.includes(slot) ? slots.filter((each) => each !== slot) : [...slots, slot])"
        />
      </td>
    </tr>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
}
th {
  font-weight: 400;
  white-space: nowrap;
}
th[scope='row'] {
  text-align: start;
}
td {
  height: 24px;
  text-align: center;
}
.whole {
  border-bottom: 1px solid var(--border);
}
input {
  width: 15px;
  height: 15px;
  vertical-align: middle;
}
</style>
