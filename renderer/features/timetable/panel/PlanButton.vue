<script setup lang="ts">
import { ref } from 'vue';
import type { Period } from '../../../../shared/model/calendar';
import type { Room } from '../../../../shared/model/dataset';
import { AppButton, format } from '../../../ui';
import PlanDialog from './PlanDialog.vue';

defineProps<{ room: Room; period: Period }>();
const open = ref(false);
</script>

<template>
  <template v-if="room.layout">
    <AppButton small :aria-label="`Seating plan of ${room.name}, ${format.period(period)}`" @click="open = true"
      >Plan</AppButton
    >
    <PlanDialog v-if="open" :room :period @close="open = false" />
  </template>
</template>
