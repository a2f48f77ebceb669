<script setup lang="ts">
import type { Move } from '../../../../shared/editing/effect';
import { canSwap, freeSeats, staysDuring } from '../../../../shared/editing/rooms';
import { examList } from '../../../../shared/format/words';
import { isAmong } from '../../../../shared/model/calendar';
import type { Room } from '../../../../shared/model/dataset';
import { AppButton, type Column, format, ModalDialog, VirtualTable } from '../../../ui';
import { moveToRoom, swap } from '../edits';
import { useTimetable } from '../store';

const props = defineProps<{ place: Move; from: Room; seats: number }>();
const emit = defineEmits<{ close: [] }>();
const current = useTimetable();
const { period, exam } = props.place;

const stays = staysDuring(current.timetable, props.place);
const rows = current.data.rooms
  .filter((room) => room !== props.from)
  .map((room) => {
    const free = freeSeats(room, stays.get(room)).length;
    const closed = isAmong(period, room.unavailable);
    const exams = examList([...new Set(stays.get(room)?.map((stay) => stay.exam))], 3);
    const use = closed ? 'Not available' : `${exams || 'Empty'}${room.separate ? ' (a separate room)' : ''}`;
    const rank = [
      free < props.seats,
      room.seats < props.seats,
      !room.separate !== !props.from.separate,
      closed,
    ].lastIndexOf(true);
    return { room, free, use, rank, swapFits: canSwap(current.timetable, period, props.from, room) };
  })
  .sort((a, b) => a.rank - b.rank);
type Row = (typeof rows)[number];

const columns: Column<Row>[] = [
  { key: 'room', label: 'Room', text: ({ room }) => room.name },
  {
    key: 'free',
    label: 'Free seats',
    width: '110px',
    align: 'end',
    text: ({ room, free }) => `${format.count(free)} of ${format.count(room.seats)}`,
  },
  { key: 'use', label: 'In it then', width: '1.3fr', text: ({ use }) => use },
  { key: 'actions', label: 'Change', width: '200px', align: 'end' },
];

const moveLabel = ({ seats }: Room): string =>
  seats >= props.seats ? 'Move here' : `Move ${format.count(seats)} here`;

async function closeAfter(edit: Promise<boolean>): Promise<void> {
  if (await edit) emit('close');
}
</script>

<template>
  <ModalDialog
    open
    size="large"
    :title="`Another room for ${exam.code}`"
    :description="`It has ${format.plural(seats, 'seat')} in ${from.name} (${format.period(period)}). In a full room, other exams make way. A swap exchanges everyone in the two rooms.`"
    @update:open="emit('close')"
  >
    <div class="rooms stack">
      <VirtualTable label="Rooms" :rows :columns empty="There is no other room.">
        <template #actions="{ row }">
          <div class="row">
            <AppButton
              v-if="row.swapFits"
              small
              :aria-label="`Swap with ${row.room.name}`"
              @click="closeAfter(swap(period, from, row.room))"
              >Swap</AppButton
            >
            <AppButton
              v-if="row.room.seats > 0"
              small
              :aria-label="`${moveLabel(row.room)}: ${row.room.name}`"
              @click="closeAfter(moveToRoom(place, from, row.room))"
            >
              {{ moveLabel(row.room) }}
            </AppButton>
          </div>
        </template>
      </VirtualTable>
    </div>
  </ModalDialog>
</template>

<style scoped>
.rooms {
  height: 400px;
}
</style>
