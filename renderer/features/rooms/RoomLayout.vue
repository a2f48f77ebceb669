<script setup lang="ts">
import { Grid3x3 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { type Room, SEAT_ORDERS, type SeatOrder } from '../../../shared/model/dataset';
import { FIRST_SEED } from '../../../shared/seating/seat-order';
import { AppButton, format, FormField, NumberInput, SelectInput } from '../../ui';
import PanelSection from '../dataset/PanelSection.vue';
import { useDataset } from '../dataset/store';
import LayoutDialog from './LayoutDialog.vue';

const props = defineProps<{ room: Room }>();
const emit = defineEmits<{ change: [what: string, changes: Partial<Room>] }>();
const store = useDataset();
const editing = ref(false);

const ORDER_NAMES: Record<SeatOrder, string> = { id: 'By student id', surname: 'By surname', random: 'At random' };
const ORDERS = SEAT_ORDERS.map((value) => ({ value, label: ORDER_NAMES[value] }));

const order = computed(() => store.dataset.seatOrder ?? 'id');
const hint = computed(() => {
  const { layout } = props.room;
  if (!layout) return 'Optional. It gives seats labels such as C7, and a plan to print.';
  return `${format.plural(layout.rows, 'row')} by ${format.plural(layout.columns, 'column')}.`;
});
</script>

<template>
  <PanelSection title="Layout" :hint>
    <div class="row">
      <AppButton :icon="Grid3x3" @click="editing = true">{{
        room.layout ? 'Change layout…' : 'Add layout…'
      }}</AppButton>
    </div>
    <FormField
      v-if="room.layout || order !== 'id'"
      label="Seat order"
      hint="In every room, for seats given from now on. For a timetable that you have, choose “Seat everyone afresh” in its menu."
    >
      <SelectInput
        :options="ORDERS"
        :model-value="order"
        @update:model-value="store.update('Change the seat order', { seatOrder: $event })"
      />
    </FormField>
    <FormField v-if="order === 'random'" label="Seed" hint="The same number draws the same order.">
      <NumberInput
        required
        min="0"
        max="1000000000"
        :model-value="store.dataset.seatSeed ?? FIRST_SEED"
        @update:model-value="store.update('Change the seat order', { seatSeed: $event })"
      />
    </FormField>
    <LayoutDialog v-if="editing" :room @change="emit('change', 'layout', $event)" @close="editing = false" />
  </PanelSection>
</template>
