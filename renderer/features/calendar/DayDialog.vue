<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { type DatedCalendar, slotsOn } from '../../../shared/model/calendar';
import { AppButton, format, ModalDialog } from '../../ui';
import { nextSlot, usualSlotsOn, withDay } from '../../../shared/dataset-edits/calendar';
import SlotList from './SlotList.vue';

const props = defineProps<{ calendar: DatedCalendar; date: string }>();
const emit = defineEmits<{ change: [label: string, calendar: DatedCalendar]; close: [] }>();
const slots = shallowRef(slotsOn(props.calendar, props.date));
const opened = [usualSlotsOn(props.calendar, props.date), props.calendar.pattern].find(({ length }) => length > 0) ?? [
  nextSlot([]),
];
const changed = computed(() => withDay(props.calendar, props.date, slots.value));
const isException = computed(() => changed.value.exceptions.some(({ date }) => date === props.date));

function save(): void {
  emit('change', `Change the periods of ${format.date(props.date)}`, changed.value);
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    size="small"
    :title="format.date(date, 'long')"
    description="Changes here apply to this day only."
    submit-label="Save"
    @submit="save"
    @update:open="emit('close')"
  >
    <div class="row">
      <AppButton @click="slots = slots.length ? [] : opened">{{
        slots.length ? 'No exams this day' : 'Hold exams this day'
      }}</AppButton>
      <AppButton v-if="isException" variant="ghost" @click="slots = usualSlotsOn(calendar, date)"
        >Back to the usual</AppButton
      >
    </div>
    <SlotList v-if="slots.length" v-model="slots" />
    <p v-else class="muted">No exams are held on this day.</p>
  </ModalDialog>
</template>
