<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Move } from '../../../../shared/editing/effect';
import { roomName } from '../../../../shared/format/exams';
import { listingOf } from '../../../../shared/timetable/attendances';
import type { Stay } from '../../../../shared/timetable/stays';
import { AppButton, format } from '../../../ui';
import PanelSection from '../../dataset/PanelSection.vue';
import { findSeats } from '../edits';
import { useTimetable } from '../store';
import RoomDialog from './RoomDialog.vue';

const props = defineProps<{ place: Move }>();
const current = useTimetable();
const leaving = shallowRef<Stay>();

const uses = computed(() => listingOf(current.timetable, props.place.exam).rooms);
const lacksSeats = computed(() =>
  current.scores?.broken.some(
    ({ kind, exams }) => (kind === 'unseated' || kind === 'over-capacity') && exams.has(props.place.exam.index),
  ),
);
</script>

<template>
  <PanelSection title="Rooms">
    <div v-for="use in uses" :key="use.room.name" class="row">
      <bdi class="grow truncate" :title="roomName(use.room)">{{ roomName(use.room) }}</bdi>
      <span class="muted figure">{{ format.plural(use.seats.length, 'seat') }}</span>
      <AppButton v-if="current.editable" small :aria-label="`Change ${use.room.name}`" @click="leaving = use"
        >Change…</AppButton
      >
    </div>
    <p v-if="uses.length === 0" class="muted">It has no room.</p>
    <AppButton v-if="current.editable && lacksSeats" small @click="findSeats(place)">Find seats</AppButton>
    <RoomDialog v-if="leaving" :place :stay="leaving" @close="leaving = undefined" />
  </PanelSection>
</template>
