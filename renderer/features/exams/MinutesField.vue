<script setup lang="ts">
import { MINUTES_PER_DAY } from '../../../shared/model/clock';
import { FormField, NumberInput } from '../../ui';
import { useDataset } from '../dataset/store';
import { usualLengthOf } from './length';

const {
  label = 'Duration (minutes)',
  blank = '',
  max = MINUTES_PER_DAY,
} = defineProps<{ label?: string; blank?: string; max?: number }>();
const store = useDataset();
const minutes = defineModel<number>();
</script>

<template>
  <FormField :label
    ><NumberInput v-model="minutes" min="1" :max :placeholder="blank || usualLengthOf(store.dataset)"
  /></FormField>
</template>
