<script setup lang="ts">
import { computed, ref } from 'vue';
import { MINUTES_PER_DAY } from '../../../shared/model/clock';
import { LIMITS } from '../../../shared/model/limits';
import { FormField, NumberInput, SelectInput } from '../../ui';

const UNITS = [
  { value: MINUTES_PER_DAY, label: 'days' },
  { value: 60, label: 'hours' },
  { value: 1, label: 'minutes' },
];

const { blank } = defineProps<{ blank: string }>();
const minutes = defineModel<number>();
const fits = (size: number): boolean => (minutes.value ?? 0) % size === 0;
const chosen = ref(MINUTES_PER_DAY);
/** The one chosen, or else the largest in which the length is a whole number. */
const unit = computed(() => (fits(chosen.value) ? chosen.value : UNITS.find(({ value }) => fits(value))!.value));
const amount = computed(() => minutes.value && minutes.value / unit.value);

/** The number stays as it was typed, as far as the longest window allows. */
function set(count: number | undefined, size: number): void {
  chosen.value = size;
  minutes.value = count && Math.min(count * size, LIMITS.windowMinutes);
}
</script>

<template>
  <div class="columns">
    <FormField label="Open for">
      <NumberInput
        min="1"
        :max="LIMITS.windowMinutes / unit"
        :placeholder="blank"
        :model-value="amount"
        @update:model-value="set($event, unit)"
      />
    </FormField>
    <FormField label="Counted in">
      <SelectInput :options="UNITS" :model-value="unit" @update:model-value="set(amount, $event)" />
    </FormField>
  </div>
</template>
