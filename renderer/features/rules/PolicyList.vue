<script setup lang="ts">
import { computed } from 'vue';
import { sentenceOf } from '../../../shared/rules/sentences';
import { CheckBox } from '../../ui';
import { useDataset } from '../dataset/store';
import { policiesFor, type Policy, ruleFor } from './policies';

const store = useDataset();

const policies = computed(() =>
  policiesFor(store.data).map((policy) => {
    const present = ruleFor(policy, store.dataset.rules);
    const rule = present ?? policy.rule;
    return { ...policy, isOn: !!present, hint: `${rule.must ? 'Must' : 'Prefer'}: ${sentenceOf(rule, store.data)}` };
  }),
);

function turn(policy: Policy, on: boolean): unknown {
  const { name, rule } = policy;
  const present = ruleFor(policy, store.dataset.rules);
  const others = store.dataset.rules.filter((each) => each !== present);
  return store.update(`${on ? 'Add' : 'Remove'} “${name}”`, { rules: on ? [...others, rule] : others });
}
</script>

<template>
  <section class="stack tight" aria-label="Common policies">
    <h2 class="muted small">Common policies</h2>
    <div class="policies card">
      <CheckBox
        v-for="policy in policies"
        :key="policy.name"
        :label="policy.name"
        :hint="policy.hint"
        :model-value="policy.isOn"
        @update:model-value="turn(policy, !!$event)"
      />
    </div>
  </section>
</template>

<style scoped>
.policies {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: start;
  gap: var(--space-3) var(--space-4);
}
</style>
