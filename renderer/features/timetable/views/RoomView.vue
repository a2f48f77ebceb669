<script setup lang="ts">
import { DoorOpen } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import type { Period } from '../../../../shared/model/calendar';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { listingsOfExam } from '../../../../shared/timetable/attendances';
import { AppButton, EmptyState, format, SelectInput } from '../../../ui';
import { useDataset } from '../../dataset/store';
import ExamGrid from '../grid/ExamGrid.vue';
import { rowsOf } from '../grid/layout';
import { useTimetable } from '../store';
import { useView } from '../view';
import RoomChart from './RoomChart.vue';
import ViewBar from './ViewBar.vue';

const store = useDataset();
const current = useTimetable();
const view = useView();
const day = ref(0);

const days = computed(() => rowsOf(current.data.periods).map(({ cells }) => cells.filter((period) => !!period)));
const dayOptions = computed(() =>
  days.value.map(([{ date, index }, ...rest], value) => ({
    value,
    label: date ? format.date(date) : `Periods ${index + 1} to ${index + 1 + rest.length}`,
  })),
);
const roomOptions = computed(() => [
  { value: '', label: 'All rooms, day by day' },
  ...current.data.rooms.map(({ name, seats }) => ({ value: name, label: `${name} (${format.plural(seats, 'seat')})` })),
]);
const room = computed(() => current.data.rooms.find(({ name }) => name === view.room));

function seatsHere(exam: Exam, period: Period): number {
  const stays = listingsOfExam(current.timetable, exam).flatMap(({ rooms }) => rooms);
  return stays.find((stay) => stay.room === room.value && stay.period === period)?.seats.length ?? 0;
}

watch(
  () => view.exam && current.timetable.periodOf[view.exam.index],
  (period) => period && (day.value = days.value.findIndex((periods) => periods.includes(period))),
  { immediate: true },
);
</script>

<template>
  <EmptyState v-if="current.data.rooms.length === 0" :icon="DoorOpen" title="There are no rooms">
    Without rooms, seats are unlimited. Add rooms and then mend this timetable to give every student a seat.
    <template #actions><AppButton :to="store.pathTo('rooms')">Add rooms</AppButton></template>
  </EmptyState>
  <template v-else>
    <ViewBar>
      <SelectInput v-model="view.room" aria-label="Room" :options="roomOptions" />
      <template v-if="!view.room">
        <SelectInput v-model="day" aria-label="Day" :options="dayOptions" />
        <p v-if="current.editable" class="muted small truncate">Drag an exam up or down to change its room.</p>
      </template>
    </ViewBar>
    <ExamGrid
      v-if="view.room"
      :label="`Exams in ${view.room}`"
      :only="(exam, period) => seatsHere(exam, period) > 0"
      :size-of="seatsHere"
      :room
    />
    <RoomChart v-else :periods="days[day] ?? days[0] ?? []" />
  </template>
</template>
