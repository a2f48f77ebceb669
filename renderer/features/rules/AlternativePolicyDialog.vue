<script setup lang="ts">
import { reactive, shallowRef } from 'vue';
import { alternativePolicyOf } from '../../../shared/model/alternative-policy';
import { CheckBox, FormField, ItemPicker, ModalDialog, NumberInput, type Option, SelectInput } from '../../ui';
import { examOptions } from '../dataset/options';
import { useDataset } from '../dataset/store';
import { limitOf, LIMITS } from './alternative-policy';

const GIVEN: Option<boolean | null>[] = [
  { value: true, label: 'Whenever they are needed' },
  { value: null, label: 'Only when I ask' },
  { value: false, label: 'Never: only those that I choose' },
];

const emit = defineEmits<{ close: [] }>();
const store = useDataset();
const policy = reactive({
  ...alternativePolicyOf(store.dataset),
  allowed: store.dataset.alternativePolicy?.allowed ?? null,
});
const limit = shallowRef(limitOf(store.dataset));
const limits = LIMITS.map((value) => ({ value, label: value.label }));

function save(): void {
  const { allowed, breakMinutes, samePaper, points, stays } = policy;
  const { within, rules } = limit.value;
  const alternativePolicy = {
    allowed: allowed ?? undefined,
    within,
    rules,
    breakMinutes,
    samePaper,
    points,
    stays: [...stays],
  };
  void store.update('Change the policy for alternative times', { alternativePolicy });
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    title="Policy for alternative times"
    description="A student gets as few as will do, at the nearest time that keeps every must."
    submit-label="Save"
    @submit="save"
    @update:open="emit('close')"
  >
    <FormField label="Sittings gives them"><SelectInput v-model="policy.allowed" :options="GIVEN" /></FormField>
    <FormField label="Limit" :hint="limit.hint"><SelectInput v-model="limit" :options="limits" /></FormField>
    <div class="columns">
      <FormField label="Break between papers" hint="In minutes."
        ><NumberInput v-model="policy.breakMinutes" required min="0" max="1440"
      /></FormField>
      <FormField label="Points for each" hint="Leave it empty to have as few as can be."
        ><NumberInput v-model="policy.points" min="0" max="1000000000"
      /></FormField>
    </div>
    <CheckBox
      v-if="!limit.rules"
      v-model="policy.samePaper"
      label="They sit the same paper as the others"
      hint="They are then supervised in between, and seated apart from it."
    />
    <FormField group label="Papers that stay" hint="The student’s other paper moves instead, where there is a choice.">
      <ItemPicker v-model="policy.stays" label="Add a paper that stays" :options="examOptions(store.data)" />
    </FormField>
  </ModalDialog>
</template>
