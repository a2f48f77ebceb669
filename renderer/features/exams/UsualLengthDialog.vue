<script setup lang="ts">
import { ref } from 'vue';
import { MINUTES_PER_DAY } from '../../../shared/model/clock';
import { CheckBox, FormField, ModalDialog, NumberInput } from '../../ui';
import { useDataset } from '../dataset/store';

const emit = defineEmits<{ close: [] }>();
const store = useDataset();
const minutes = ref(store.dataset.usualMinutes ?? undefined);
const wholePeriod = ref(store.dataset.usualMinutes === null);

function save(): void {
  void store.update('Set the usual length', { usualMinutes: wholePeriod.value ? null : minutes.value });
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    size="small"
    title="Usual length"
    description="Every exam without a duration of its own has this one."
    submit-label="Save"
    @submit="save"
    @update:open="emit('close')"
  >
    <FormField label="Minutes"
      ><NumberInput v-model="minutes" required min="1" :max="MINUTES_PER_DAY" :disabled="wholePeriod"
    /></FormField>
    <CheckBox
      v-model="wholePeriod"
      label="Let them last their whole period instead"
      hint="Moving such an exam to a shorter period then shortens it."
    />
  </ModalDialog>
</template>
