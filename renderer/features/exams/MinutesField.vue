<script setup lang="ts">
import { MINUTES_PER_DAY } from '../../../shared/model/clock';
import { FormField, NumberInput } from '../../ui';

const { label = 'Duration (minutes)', blank = 'Whole period' } = defineProps<{ label?: string; blank?: string }>();
const minutes = defineModel<number>();
</script>

<template>
  <FormField :label><NumberInput v-model="minutes" min="1" :max="MINUTES_PER_DAY" :placeholder="blank" /></FormField>
</template>
