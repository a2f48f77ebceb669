<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { listed } from '../../../shared/format/words';
import { prefixOf } from '../../../shared/model/departments';
import { compareText } from '../../../shared/model/order';
import { format, FormField, ModalDialog, type Option, SelectInput, TextInput } from '../../ui';
import { updateAndOfferUndo } from '../dataset/announce';
import { useDataset } from '../dataset/store';

const emit = defineEmits<{ close: [] }>();

const MOST_DEPARTMENTS = 500;
const LENGTHS: Option<number | null>[] = [
  { value: null, label: 'The letters at the start' },
  ...[1, 2, 3, 4, 5].map((value) => ({
    value,
    label: value === 1 ? 'The first character' : `The first ${value} characters`,
  })),
];

const store = useDataset();
const lacking = store.dataset.courses.filter(({ department }) => !department);
const length = ref<number | null>(null);
/** By prefix, where the officer has typed one. */
const names = reactive(new Map<string, string>());

const groups = computed(() =>
  [...Map.groupBy(lacking, ({ code }) => prefixOf(code, length.value))]
    .filter(([prefix]) => prefix)
    .sort(([a], [b]) => compareText(a, b)),
);
const problem = computed(() => {
  if (groups.value.length > MOST_DEPARTMENTS)
    return `That would make ${format.count(groups.value.length)} departments. Use less of the code.`;
  return groups.value.length === 0 ? 'No code starts with letters. Choose a number of characters.' : undefined;
});

function apply(): void {
  const given = new Map(
    groups.value.flatMap(([prefix, own]) => own.map((course) => [course, names.get(prefix)?.trim() || prefix])),
  );
  const courses = store.dataset.courses.map((course) =>
    given.has(course) ? { ...course, department: given.get(course) } : course,
  );
  const left =
    lacking.length > given.size
      ? ` ${format.plural(lacking.length - given.size, 'code starts', 'codes start')} with no letters, and got none.`
      : '';
  void updateAndOfferUndo(
    'Take departments from the codes',
    `Gave a department to ${format.plural(given.size, 'course')}.${left}`,
    { courses },
  );
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    title="Departments from the codes"
    :description="`For the ${format.plural(lacking.length, 'course')} without one. Give two rows one name to join them.`"
    submit-label="Give departments"
    :submit-disabled="!!problem"
    @submit="apply"
    @update:open="emit('close')"
  >
    <FormField label="Part of the code" :error="problem"><SelectInput v-model="length" :options="LENGTHS" /></FormField>
    <div v-if="!problem" class="stack tight">
      <div v-for="[prefix, own] in groups" :key="prefix" class="columns">
        <p class="codes">
          {{
            listed(
              own.map(({ code }) => code),
              'and',
              3,
            )
          }}
        </p>
        <TextInput
          :aria-label="`Department of ${prefix}`"
          :model-value="names.get(prefix) ?? prefix"
          @update:model-value="names.set(prefix, $event ?? '')"
        />
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.codes {
  align-self: center;
  overflow-wrap: anywhere;
}
</style>
