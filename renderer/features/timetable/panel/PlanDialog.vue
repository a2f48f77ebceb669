<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { arrangeSeats, swapSeats } from '../../../../shared/editing/seats';
import type { Period } from '../../../../shared/model/calendar';
import type { Room } from '../../../../shared/model/dataset';
import { SPARE } from '../../../../shared/model/room-needs';
import { dotted } from '../../../../shared/reports/document';
import { type PlannedDesk, seatingPlanOf } from '../../../../shared/timetable/seating-plan';
import { AppButton, format, ModalDialog } from '../../../ui';
import DeskGrid from '../../rooms/DeskGrid.vue';
import { useTimetable } from '../store';

const props = defineProps<{ room: Room; period: Period }>();
const emit = defineEmits<{ close: [] }>();
const current = useTimetable();
const chosen = shallowRef<PlannedDesk>();
const outcome = shallowRef('');

const TONES = ['info', 'success', 'warning', 'neutral'];

const start = computed(() => ({ room: props.room, from: props.period.from }));
const rows = computed(() => seatingPlanOf(current.timetable, start.value));
const exams = computed(() => {
  const all = rows.value.flat().flatMap(({ sitters }) => sitters.map(({ stay }) => stay.exam.index));
  return [...new Set(all)].sort((a, b) => a - b);
});
const status = computed(() => {
  if (chosen.value) return `${chosen.value.label}: ${namesAt(chosen.value)}. Click the desk to swap with.`;
  return outcome.value || (current.editable ? 'Click a student, and then another desk, to swap them.' : '');
});

function idOf(student: number): string {
  return student === SPARE ? 'Spare' : current.data.students[student].id;
}

function namesAt({ sitters }: PlannedDesk): string {
  return sitters.map(({ student }) => dotted(idOf(student), current.data.students[student]?.name)).join(', ');
}

function toneOf({ sitters }: PlannedDesk): string | undefined {
  if (sitters.length > 1) return 'danger';
  return sitters[0] && TONES[exams.value.indexOf(sitters[0].stay.exam.index) % TONES.length];
}

function isOff({ seat, sitters }: PlannedDesk): boolean {
  return sitters.length === 0 && (seat === null || seat > props.room.seats);
}

function canChoose(desk: PlannedDesk): boolean {
  return current.editable && (desk.sitters.length > 0 || (!!chosen.value && !isOff(desk) && !desk.inUse));
}

async function choose(desk: PlannedDesk): Promise<void> {
  if (!canChoose(desk)) return;
  const first = chosen.value;
  [chosen.value, outcome.value] = [first ? undefined : desk, ''];
  if (!first || first.seat === desk.seat) return;
  const both = `${first.label} and ${desk.label}`;
  const after = swapSeats(current.timetable, start.value, first.seat!, desk.seat!);
  if (await current.editKnowingly(`Swap ${both} in ${props.room.name}`, after)) outcome.value = `${both} are swapped.`;
}

async function arrange(): Promise<void> {
  chosen.value = undefined;
  const after = arrangeSeats(current.timetable, start.value);
  if (after === current.timetable) outcome.value = 'Nobody needs to move.';
  else if (await current.editKnowingly(`Seat ${props.room.name} afresh`, after))
    outcome.value = 'The room is seated afresh.';
}
</script>

<template>
  <ModalDialog
    open
    size="large"
    :title="`Seating plan of ${room.name}`"
    :description="format.period(period)"
    @update:open="emit('close')"
  >
    <DeskGrid v-slot="{ desk, tabindex }" :rows :desk-width="64">
      <button
        type="button"
        :tabindex
        :class="{ off: isOff(desk), chosen: desk.label === chosen?.label }"
        :data-tone="toneOf(desk)"
        :title="namesAt(desk)"
        :aria-pressed="desk.label === chosen?.label"
        :aria-disabled="!canChoose(desk)"
        @click="choose(desk)"
      >
        <span class="line">{{ desk.label }}</span>
        <template v-for="({ student, stay }, at) in desk.sitters" :key="at">
          <b class="line"
            ><bdi>{{ idOf(student) }}</bdi></b
          >
          <bdi class="line">{{ stay.exam.code }}</bdi>
        </template>
        <span v-if="desk.inUse" class="line">In use</span>
      </button>
    </DeskGrid>
    <template #footer>
      <p class="grow" role="status">{{ status }}</p>
      <AppButton v-if="current.editable" @click="arrange">Seat afresh</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.line {
  display: block;
}
.chosen {
  box-shadow: 0 0 0 2px var(--accent-text);
}
</style>
