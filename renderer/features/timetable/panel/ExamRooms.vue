<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Move } from '../../../../shared/editing/desk';
import type { Room } from '../../../../shared/model/dataset';
import { AppButton, format } from '../../../ui';
import PanelSection from '../../dataset/PanelSection.vue';
import { findSeats } from '../edits';
import { useWorkbench } from '../store';
import RoomDialog from './RoomDialog.vue';

const props = defineProps<{ place: Move }>();
const bench = useWorkbench();
const leaving = shallowRef<{ room: Room; seats: number }>();

const uses = computed(() =>
  (bench.desk.placements.get(props.place.exam)?.rooms ?? []).flatMap(({ room, seats }) => {
    const index = bench.data.roomIndex.get(room);
    return index === undefined ? [] : { room: bench.data.rooms[index], seats: seats.length };
  }),
);
const lacksSeats = computed(() =>
  bench.evaluation.broken.some(
    ({ kind, breaches }) =>
      (kind === 'unseated' || kind === 'over-capacity') &&
      breaches().some(({ exams }) => exams.includes(props.place.exam.index)),
  ),
);
</script>

<template>
  <PanelSection title="Rooms">
    <div v-for="use in uses" :key="use.room.name" class="row">
      <bdi class="grow truncate" :title="use.room.name">{{ use.room.name }}</bdi>
      <span class="muted figure">{{ format.plural(use.seats, 'seat') }}</span>
      <AppButton v-if="bench.editable" small :aria-label="`Change ${use.room.name}`" @click="leaving = use"
        >Change…</AppButton
      >
    </div>
    <p v-if="uses.length === 0" class="muted">It has no room.</p>
    <AppButton v-if="bench.editable && lacksSeats" small @click="findSeats(place)">Find seats</AppButton>
    <RoomDialog v-if="leaving" :place :from="leaving.room" :seats="leaving.seats" @close="leaving = undefined" />
  </PanelSection>
</template>
