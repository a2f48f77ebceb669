<script setup lang="ts">
import { LIMITS } from '../../../shared/model/limits';
import { FormField, NumberInput } from '../../ui';

defineProps<{ blank: string }>();
const sittings = defineModel<number>();
</script>

<template>
  <FormField
    label="Most sittings"
    hint="If its rooms are too small, its students are divided over consecutive periods."
  >
    <NumberInput v-model="sittings" min="1" :max="LIMITS.sittings" :placeholder="blank" />
  </FormField>
</template>
