<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { AVOID_PENALTY, type Slot } from '../../../shared/model/calendar';
import { MINUTES_PER_DAY } from '../../../shared/model/clock';
import { AppButton, CheckBox, ClockInput, IconButton, NumberInput } from '../../ui';
import { patchOne } from '../../../shared/dataset-edits/patch';
import { nextSlot } from '../../../shared/dataset-edits/calendar';

const slots = defineModel<Slot[]>({ required: true });

function change(slot: Slot, changes: Partial<Slot>): void {
  slots.value = patchOne(slots.value, slot, changes);
}
</script>

<template>
  <div class="stack tight">
    <div v-if="slots.length" class="line muted small" aria-hidden="true">
      <span>Starts</span><span>Minutes</span><span>Avoid</span>
    </div>
    <div v-for="(slot, index) in slots" :key="slot.id" class="line">
      <ClockInput
        type="time"
        :aria-label="`Start of period ${index + 1}`"
        :model-value="slot.start"
        @update:model-value="change(slot, { start: $event })"
      />
      <NumberInput
        required
        min="1"
        :max="MINUTES_PER_DAY"
        :aria-label="`Minutes of period ${index + 1}`"
        :model-value="slot.minutes"
        @update:model-value="change(slot, { minutes: $event })"
      />
      <CheckBox
        class="avoid"
        :model-value="!!slot.penalty"
        @update:model-value="change(slot, { penalty: $event ? AVOID_PENALTY : undefined })"
      >
        <span class="visually-hidden">Avoid period {{ index + 1 }}</span>
      </CheckBox>
      <IconButton
        :icon="X"
        :label="`Remove period ${index + 1}`"
        @click="slots = slots.filter((each) => each !== slot)"
      />
    </div>
    <div class="add"><AppButton :icon="Plus" @click="slots = [...slots, nextSlot(slots)]">Add period</AppButton></div>
  </div>
</template>

<style scoped>
.line {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr) 36px 30px;
  align-items: center;
  gap: 6px;
}
.avoid {
  padding: 4px 0 4px 9px;
}
.add {
  margin-top: var(--space-1);
}
</style>
