<script setup lang="ts">
import { computed, ref } from 'vue';
import { alternativePolicyOf } from '../../../shared/model/alternative-policy';
import { AppButton, CheckBox } from '../../ui';
import { useDataset } from '../dataset/store';
import { allowAlternativeTimes, limitOf } from './alternative-policy';
import AlternativePolicyDialog from './AlternativePolicyDialog.vue';

const store = useDataset();
const isEditing = ref(false);
const policy = computed(() => alternativePolicyOf(store.dataset));
const hint = computed(() =>
  policy.value.allowed
    ? `A student who cannot sit an exam with the others gets the nearest other time. Limit: ${limitOf(store.dataset).label}.`
    : 'Where an exam cannot otherwise be placed, as few students as possible sit it at another time.',
);
</script>

<template>
  <section class="card row" aria-label="Alternative times">
    <CheckBox
      class="grow"
      label="Allow alternative times"
      :hint
      :model-value="policy.allowed"
      @update:model-value="allowAlternativeTimes(!!$event)"
    />
    <AppButton small @click="isEditing = true">Policy…</AppButton>
    <AlternativePolicyDialog v-if="isEditing" @close="isEditing = false" />
  </section>
</template>
