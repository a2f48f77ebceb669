<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { dayAndHours, roomName, sittingName } from '../../../../shared/format/exams';
import type { Listing } from '../../../../shared/timetable/attendances';
import type { Stay } from '../../../../shared/timetable/stays';
import { AppButton, format } from '../../../ui';
import PanelSection from '../../dataset/PanelSection.vue';
import { findSeats } from '../edits';
import { useTimetable } from '../store';
import PlanButton from './PlanButton.vue';
import RoomDialog from './RoomDialog.vue';

const props = defineProps<{ listing: Listing }>();
const current = useTimetable();
const leaving = shallowRef<Stay>();

const place = computed(() => props.listing.period && { exam: props.listing.exam, period: props.listing.period });
/** Rooms that are only for some students' arrangements come apart, since they do not split the exam. */
const kinds = computed(() => [
  { caption: '', stays: props.listing.rooms.filter(({ ordinary }) => ordinary) },
  { caption: 'For students with arrangements', stays: props.listing.rooms.filter(({ ordinary }) => !ordinary) },
]);
const when = computed(() => {
  const { period, turns } = props.listing;
  if (turns === 1) return undefined;
  return period ? dayAndHours(format, { ...props.listing, period }) : 'The calendar ends before it.';
});
const lacksSeats = computed(() =>
  current.scores?.broken.some(
    ({ kind, exams }) => (kind === 'unseated' || kind === 'over-capacity') && exams.has(props.listing.exam.index),
  ),
);
</script>

<template>
  <PanelSection :title="sittingName(listing) || 'Rooms'" :hint="when">
    <template v-for="{ caption, stays } in kinds" :key="caption">
      <p v-if="caption && stays.length" class="muted small">{{ caption }}</p>
      <div v-for="use in stays" :key="use.room.name" class="row">
        <bdi class="grow truncate" :title="roomName(use.room)">{{ roomName(use.room) }}</bdi>
        <span class="muted figure">{{ format.plural(use.seats.length, 'seat') }}</span>
        <PlanButton :room="use.room" :period="use.period" />
        <AppButton v-if="current.editable" small :aria-label="`Change ${use.room.name}`" @click="leaving = use"
          >Change…</AppButton
        >
      </div>
    </template>
    <p v-if="listing.rooms.length === 0 && current.data.rooms.length > 0" class="muted">It has no room.</p>
    <AppButton v-if="current.editable && place && lacksSeats" small @click="findSeats(place)">Find seats</AppButton>
    <RoomDialog v-if="place && leaving" :place :stay="leaving" @close="leaving = undefined" />
  </PanelSection>
</template>
