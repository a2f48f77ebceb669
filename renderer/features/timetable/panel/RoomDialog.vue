<script setup lang="ts">
import type { Move } from '../../../../shared/editing/effect';
import { canSwap, freeSeats, staysDuring } from '../../../../shared/editing/rooms';
import { roomName } from '../../../../shared/format/exams';
import { capitalised, examList } from '../../../../shared/format/words';
import type { Room } from '../../../../shared/model/dataset';
import type { Stay } from '../../../../shared/timetable/stays';
import { AppButton, type Column, format, ModalDialog, VirtualTable } from '../../../ui';
import { moveToRoom, swap } from '../edits';
import { useTimetable } from '../store';
import { whyNotIn } from '../why-not';

const props = defineProps<{ place: Move; stay: Stay }>();
const emit = defineEmits<{ close: [] }>();
const current = useTimetable();
const { period, exam } = props.place;
const [from, seats] = [props.stay.room, props.stay.seats.length];
const needs = new Set(props.stay.seats.map(({ need }) => need));

const stays = staysDuring(current.timetable, props.place);
const rows = current.data.rooms
  .filter((room) => room !== from)
  .map((room) => {
    const free = freeSeats(room, stays.get(room)).length;
    const why = whyNotIn(current.data, room, props.stay, needs);
    const exams = examList([...new Set(stays.get(room)?.map((stay) => stay.exam))], 3);
    const use = why
      ? capitalised(why.replace(/^is /, ''))
      : `${exams || 'Empty'}${room.separate ? ' (a separate room)' : ''}`;
    const rank = [free < seats, room.seats < seats, !room.separate !== !from.separate, why !== null].lastIndexOf(true);
    return { room, free, use, rank, swapFits: canSwap(current.timetable, period, from, room) };
  })
  .sort((a, b) => a.rank - b.rank);
type Row = (typeof rows)[number];

const columns: Column<Row>[] = [
  { key: 'room', label: 'Room', text: ({ room }) => roomName(room) },
  {
    key: 'free',
    label: 'Free seats',
    width: '110px',
    align: 'end',
    text: ({ room, free }) => `${format.count(free)} of ${format.count(room.seats)}`,
  },
  { key: 'use', label: 'In it then, or why not', width: '1.6fr', text: ({ use }) => use },
  { key: 'actions', label: 'Change', width: '200px', align: 'end' },
];

const moveLabel = (room: Room): string => (room.seats >= seats ? 'Move here' : `Move ${format.count(room.seats)} here`);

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
