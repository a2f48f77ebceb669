<script setup lang="ts">
import { ImagePlus } from '@lucide/vue';
import { computed, reactive, ref } from 'vue';
import type { Institution } from '../../../shared/model/library';
import { call } from '../../api';
import { AppButton, FormField, ModalDialog, pickFiles, SelectInput, TextInput } from '../../ui';
import { logoFrom } from './logo';
import { localeOptions, timeZoneOptions } from './regions';

const props = defineProps<{
  institution: Institution;
  /** The open one, if any. */ dataset?: { id: number; name: string };
}>();
const emit = defineEmits<{ saved: []; close: [] }>();

const PAPERS = [
  { value: 'A4', label: 'A4' },
  { value: 'Letter', label: 'Letter' },
] as const;

const { id, name, locale, timeZone, paper, logo } = props.institution;
const draft = reactive({ name, locale, timeZone, paper, logo });
const datasetName = ref(props.dataset?.name ?? '');
const locales = localeOptions(locale);
const timeZones = timeZoneOptions(timeZone);
const example = computed(() =>
  new Date(2027, 0, 11, 14).toLocaleString(draft.locale, { dateStyle: 'full', timeStyle: 'short' }),
);

async function chooseLogo(): Promise<void> {
  const [file] = await pickFiles({ accept: 'image/*' });
  if (file) draft.logo = await logoFrom(file);
}

async function save(): Promise<void> {
  await call('institutions.update', { id, ...draft });
  if (props.dataset && datasetName.value !== props.dataset.name)
    await call('datasets.rename', { id: props.dataset.id, name: datasetName.value.trim() });
  emit('saved');
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    title="Institution settings"
    description="These apply to all its datasets, and to everything you print."
    submit-label="Save"
    :submit-disabled="!draft.name.trim() || (dataset && !datasetName.trim())"
    @submit="save"
    @update:open="emit('close')"
  >
    <FormField label="Name"><TextInput v-model="draft.name" maxlength="200" /></FormField>
    <FormField v-if="dataset" label="This exam session" hint="Printed under the name, for this dataset only."
      ><TextInput v-model="datasetName" maxlength="200"
    /></FormField>
    <div class="row">
      <img v-if="draft.logo" :src="draft.logo" alt="Logo" />
      <AppButton :icon="ImagePlus" @click="chooseLogo">{{ draft.logo ? 'Change logo…' : 'Add a logo…' }}</AppButton>
      <AppButton v-if="draft.logo" variant="ghost" @click="draft.logo = null">Remove logo</AppButton>
    </div>
    <FormField label="Dates and numbers" :hint="`For example: ${example}`"
      ><SelectInput v-model="draft.locale" :options="locales"
    /></FormField>
    <div class="columns">
      <FormField label="Time zone" hint="For calendar files."
        ><SelectInput v-model="draft.timeZone" :options="timeZones"
      /></FormField>
      <FormField label="Paper"><SelectInput v-model="draft.paper" :options="PAPERS" /></FormField>
    </div>
  </ModalDialog>
</template>

<style scoped>
img {
  max-width: 180px;
  height: 48px;
  padding: var(--space-1);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: white;
  object-fit: contain;
}
</style>
