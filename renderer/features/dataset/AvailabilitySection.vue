<script setup lang="ts">
import { Clock } from '@lucide/vue';
import { computed, ref } from 'vue';
import { AppButton } from '../../ui';
import HoursDialog from './HoursDialog.vue';
import PanelSection from './PanelSection.vue';
import { useDataset } from './store';
import TimesField from './TimesField.vue';

// When a room, or one of the staff, is unavailable. `lack` follows "at which": `Main Hall cannot be used`.
defineProps<{ lack: string }>();
const times = defineModel<string[]>();
const store = useDataset();
const firstDate = computed(() => store.data.periods.at(0)?.date);
const addingHours = ref(false);
</script>

<template>
  <PanelSection
    title="Availability"
    :hint="times?.length ? 'Not available at these times.' : 'Available in every period.'"
  >
    <TimesField v-model="times" label="Unavailable times" :description="`Tick the times at which ${lack}.`">
      <AppButton v-if="firstDate" :icon="Clock" @click="addingHours = true">Hours…</AppButton>
    </TimesField>
    <HoursDialog
      v-if="addingHours && firstDate"
      :lack
      :first-date
      @add="times = [...new Set(times).add($event)].sort()"
      @close="addingHours = false"
    />
  </PanelSection>
</template>
