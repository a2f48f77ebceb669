<script setup lang="ts">
import { MINUTES_PER_DAY } from '../../../shared/model/clock';
import { FormField, NumberInput } from '../../ui';
import { useDataset } from '../dataset/store';
import { usualLengthOf } from './length';

const { label = 'Duration (minutes)', blank = '' } = defineProps<{ label?: string; blank?: string }>();
const store = useDataset();
const minutes = defineModel<number>();
</script>

<template>
  <FormField :label
    ><NumberInput v-model="minutes" min="1" :max="MINUTES_PER_DAY" :placeholder="blank || usualLengthOf(store.dataset)"
  /></FormField>
</template>
