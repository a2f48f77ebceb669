<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Room } from '../../../shared/model/dataset';
import { type Desk, deskCount, firstRowsAfter, type Layout, layoutFor, planOf } from '../../../shared/model/layout';
import { LIMITS } from '../../../shared/model/limits';
import { AppButton, format, FormField, ModalDialog, NumberInput } from '../../ui';
import DeskGrid from './DeskGrid.vue';

const props = defineProps<{ room: Room }>();
const emit = defineEmits<{ change: [changes: Partial<Room>]; close: [] }>();
const start = props.room.layout ?? layoutFor(props.room.seats);
const rows = ref(start.rows);
const columns = ref(start.columns);
const off = ref(new Set(labelsOff(start)));
/** A new layout starts with the desks off that are beyond the room's seats. They are off only for that size. */
const surplus = new Set(props.room.layout ? [] : off.value);
watch([rows, columns], () => {
  for (const label of surplus) off.value.delete(label);
  surplus.clear();
});

function labelsOff(layout: Layout): string[] {
  return planOf(layout).rows.flatMap((row) => row.flatMap(({ seat, label }) => (seat === null ? label : [])));
}

const layout = computed((): Layout => {
  const size = { rows: rows.value, columns: columns.value };
  const blocked = labelsOff({ ...size, blocked: [...off.value] });
  return blocked.length > 0 ? { ...size, blocked } : size;
});
const seats = computed(() => deskCount(layout.value));

function toggle({ label }: Desk): void {
  surplus.delete(label);
  if (!off.value.delete(label)) off.value.add(label);
}

function finish(changes: Partial<Room>): void {
  emit('change', { ...changes, firstRows: firstRowsAfter(props.room, changes.layout) });
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    size="large"
    :title="`Layout of ${room.name}`"
    description="Click a desk to switch it off or on. Students keep the desks that remain."
    submit-label="Save layout"
    :submit-disabled="seats === 0"
    @submit="finish({ layout, seats })"
    @update:open="emit('close')"
  >
    <div class="columns">
      <FormField label="Rows"><NumberInput v-model="rows" required min="1" :max="LIMITS.layoutRows" /></FormField>
      <FormField label="Columns"
        ><NumberInput v-model="columns" required min="1" :max="LIMITS.layoutColumns"
      /></FormField>
    </div>
    <DeskGrid v-slot="{ desk, tabindex }" :rows="planOf(layout).rows" :desk-width="34">
      <button type="button" :tabindex :class="{ off: !desk.seat }" :aria-pressed="!!desk.seat" @click="toggle(desk)">
        {{ desk.label }}
      </button>
    </DeskGrid>
    <template #footer>
      <p class="grow" role="status">
        {{ format.plural(seats, 'exam seat')
        }}{{ seats === room.seats ? '' : `, in place of ${format.count(room.seats)}` }}
      </p>
      <AppButton v-if="room.layout" variant="ghost" @click="finish({ layout: undefined })">Remove layout</AppButton>
    </template>
  </ModalDialog>
</template>
