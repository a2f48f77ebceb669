<script setup lang="ts">
import { computed } from 'vue';
import type { SheetPreview } from '../../../shared/contract/importing';
import { asFixedDates, type Decoding, type Kind, type Mapping } from '../../../shared/model/importing';
import { CheckBox, FormField, NumberInput, SelectInput, TextInput } from '../../ui';
import FoldedSection from '../dataset/FoldedSection.vue';
import { DATE_ORDERS, ENCODINGS, FILL_DOWNS, kindsBeside, LAYOUTS, SEPARATORS, including, ZEROS } from './choices';
import ValueChoices from './ValueChoices.vue';

const { sheet, kind } = defineProps<{ sheet: SheetPreview; kind: Kind }>();
const emit = defineEmits<{ change: [parts: Partial<Mapping>]; decode: [decoding: Decoding] }>();

const mapping = computed(() => sheet.mapping);
const isFixed = computed(() => mapping.value.columns.includes('fixed-date'));
const mayBeFixed = computed(() => {
  const { columns } = mapping.value;
  return columns.includes('date') && !columns.some((field) => ['room', 'student', 'sitting'].includes(field));
});
const isKindOpen = computed(() => !mapping.value.kind && sheet.questions.length > 0);
const hasDates = computed(() =>
  mapping.value.columns.some((role) => ['date', 'fixed-date', 'barred', 'sitting'].includes(role)),
);

/** What `v-model` would bind, for a part of the mapping that only the import itself can change. */
function bound<Key extends keyof Mapping>(
  key: Key,
): { modelValue: Mapping[Key]; 'onUpdate:modelValue': (value: unknown) => void } {
  return { modelValue: mapping.value[key], 'onUpdate:modelValue': (value) => emit('change', { [key]: value }) };
}
</script>

<template>
  <aside class="options stack loose" aria-label="How this sheet is read">
    <ValueChoices v-if="sheet.values.length > 0" :sheet @change="emit('change', { choices: $event })" />
    <section class="stack">
      <h2>How it is read</h2>
      <FormField label="This sheet holds"
        ><SelectInput
          v-bind="{ ...bound('kind'), ...(isKindOpen && { modelValue: undefined }) }"
          :options="kindsBeside(kind)"
      /></FormField>
      <CheckBox
        v-if="isFixed || mayBeFixed"
        label="An exam board has fixed these dates"
        :model-value="isFixed"
        @update:model-value="
          emit('change', $event ? { kind: 'exams', columns: asFixedDates(mapping.columns) } : { kind: 'timetable' })
        "
      />
      <FormField v-if="sheet.text" label="Encoding" hint="Change it if accented names look wrong.">
        <SelectInput
          :model-value="sheet.text.encoding"
          :options="including(ENCODINGS, sheet.text.encoding)"
          @update:model-value="emit('decode', { encoding: $event })"
        />
      </FormField>
      <FoldedSection title="More options" :in-use="mapping.layout !== 'columns'">
        <FormField label="Row of headings" hint="0 if there are none."
          ><NumberInput v-bind="bound('headerRow')" :min="0" :max="sheet.rowCount" required
        /></FormField>
        <template v-if="mapping.kind === 'enrolments'">
          <FormField label="Exams are named"><SelectInput v-bind="bound('layout')" :options="LAYOUTS" /></FormField>
          <FormField v-if="mapping.layout === 'one-exam'" label="Exam code"
            ><TextInput v-bind="bound('exam')" lazy
          /></FormField>
          <FormField v-else label="Written only on its first row"
            ><SelectInput v-bind="bound('fillDown')" :options="FILL_DOWNS"
          /></FormField>
          <FormField label="40213 and 0040213 are one student"
            ><SelectInput v-bind="bound('joinZeros')" :options="ZEROS"
          /></FormField>
          <CheckBox
            v-bind="bound('trimSuffix')"
            label="Ignore endings of ids"
            hint="1234567/1 and /2 are one student."
          />
          <CheckBox v-bind="bound('mergeSections')" label="Merge sections" hint="MATH101-01 and -02 are one exam." />
        </template>
        <FormField v-if="hasDates" label="Dates such as 01/02/2027"
          ><SelectInput v-bind="bound('dateOrder')" :options="DATE_ORDERS"
        /></FormField>
        <CheckBox v-if="mapping.skipBadRows" v-bind="bound('skipBadRows')" label="Leave out rows that cannot be read" />
        <template v-if="sheet.text">
          <FormField label="Columns are divided by">
            <SelectInput
              :model-value="sheet.text.separator"
              :options="including(SEPARATORS, sheet.text.separator)"
              @update:model-value="emit('decode', { separator: $event })"
            />
          </FormField>
        </template>
      </FoldedSection>
    </section>
  </aside>
</template>

<style scoped>
.options {
  flex: none;
  width: 272px;
  padding: var(--space-3) var(--space-4) var(--space-4);
  overflow-y: auto;
  border-left: 1px solid var(--border);
}
h2 {
  font-size: inherit;
}
</style>
