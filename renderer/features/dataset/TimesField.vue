<script setup lang="ts">
import { CalendarOff } from '@lucide/vue';
import { ref } from 'vue';
import { hoursText } from '../../../shared/format/exams';
import { isAmong } from '../../../shared/model/calendar';
import { dateSchema } from '../../../shared/model/calendar-schema';
import { intervalOf } from '../../../shared/model/closures';
import { AppButton, format, ModalDialog, RemovableTag } from '../../ui';
import { useDataset } from './store';
import TimesGrid from './TimesGrid.vue';

defineProps<{ label: string; description: string }>();
const times = defineModel<string[]>({ default: () => [] });
const store = useDataset();
const draft = ref<string[] | null>(null);

function nameOf(time: string): string {
  if (dateSchema.safeParse(time).success) return format.date(time);
  const hours = intervalOf(time);
  if (hours) {
    const date = time.slice(0, 10);
    return `${format.date(date)}, ${hoursText(format, { period: { date, from: hours.from }, minutes: hours.to - hours.from })}`;
  }
  const period = store.data.periods.find((each) => isAmong(each, [time]));
  return period ? format.period(period) : `${time} (not in this calendar)`;
}

function save(chosen: string[]): void {
  times.value = chosen.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  draft.value = null;
}
</script>

<template>
  <div class="stack tight">
    <div class="row wrap">
      <AppButton :icon="CalendarOff" @click="draft = [...times]">{{ label }}…</AppButton>
      <slot />
    </div>
    <div v-if="times.length" class="tags row wrap">
      <RemovableTag
        v-for="time in times"
        :key="time"
        :label="nameOf(time)"
        @remove="times = times.filter((each) => each !== time)"
      />
    </div>
    <ModalDialog
      v-if="draft"
      open
      :title="label"
      :description
      submit-label="Save"
      @submit="save(draft)"
      @update:open="draft = null"
    >
      <TimesGrid v-model="draft" :label />
    </ModalDialog>
  </div>
</template>

<style scoped>
.tags {
  gap: var(--space-1);
  margin-top: var(--space-1);
}
</style>
