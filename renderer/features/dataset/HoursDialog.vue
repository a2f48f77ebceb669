<script setup lang="ts">
import { ref } from 'vue';
import { ClockInput, FormField, ModalDialog } from '../../ui';

const props = defineProps<{ lack: string; firstDate: string }>();
const emit = defineEmits<{ add: [hours: string]; close: [] }>();
const date = ref(props.firstDate);
const from = ref('12:00');
const until = ref('14:00');

function add(): void {
  emit('add', `${date.value} ${from.value}-${until.value}`);
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    size="small"
    title="Unavailable hours"
    :description="`The hours during which ${lack}, not even for extra time.`"
    submit-label="Add hours"
    @submit="add"
    @update:open="emit('close')"
  >
    <FormField label="Date"><ClockInput v-model="date" type="date" /></FormField>
    <div class="columns">
      <FormField label="From"><ClockInput v-model="from" type="time" /></FormField>
      <FormField label="Until" :hint="until <= from ? 'On the next day.' : undefined"
        ><ClockInput v-model="until" type="time"
      /></FormField>
    </div>
  </ModalDialog>
</template>
