<script setup lang="ts">
import { computed } from 'vue';
import { canBeMust, type Rule } from '../../../shared/model/rule';
import { type Option, SelectInput } from '../../ui';
import { type Strength, strengthOf, withStrength } from './edits';

const rule = defineModel<Rule>({ required: true });
const options = computed((): Option<Strength>[] => [
  { value: 'must', label: 'Must', disabled: !canBeMust(rule.value.kind) },
  { value: 'high', label: 'Prefer: high importance' },
  { value: 'medium', label: 'Prefer: medium importance' },
  { value: 'low', label: 'Prefer: low importance' },
  ...(strengthOf(rule.value) === 'exact'
    ? [{ value: 'exact' as const, label: `Prefer: weight ${rule.value.weight}` }]
    : []),
]);
</script>

<template>
  <SelectInput
    :options
    :class="{ must: rule.must }"
    :model-value="strengthOf(rule)"
    @update:model-value="rule = withStrength(rule, $event)"
  />
</template>

<style scoped>
.must {
  font-weight: 600;
}
</style>
