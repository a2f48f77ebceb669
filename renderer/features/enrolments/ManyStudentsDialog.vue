<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { differences, NO_ARRANGEMENTS, withDefaults, withPaper } from '../../../shared/dataset-edits/arrangements';
import type { Arrangements, Student } from '../../../shared/model/dataset';
import { format, FormField, ItemPicker, ModalDialog, SegmentedControl, SelectInput } from '../../ui';
import { updateAndOfferUndo } from '../dataset/announce';
import { studentOptions } from '../dataset/options';
import { useDataset } from '../dataset/store';
import ArrangementFields from './ArrangementFields.vue';

const { listed } = defineProps<{ listed: readonly Student[] }>();
const emit = defineEmits<{ close: [] }>();
const store = useDataset();

const WHOM = [
  { value: 'listed', label: `The ${format.plural(listed.length, 'student')} listed` },
  { value: 'picked', label: 'Students I choose' },
] as const;
const HOW = [
  { value: false, label: 'Keep what each has' },
  { value: true, label: 'Take it away' },
];

// Nobody gives an arrangement to the whole university by accident.
const whom = ref<'listed' | 'picked'>(listed.length < store.data.students.length ? 'listed' : 'picked');
const picked = ref<string[]>([]);
/** An exam's index, or null for the students' defaults. */
const paper = ref<number | null>(null);
const replaces = ref(false);
const draft = shallowRef<Arrangements>({});
const options = studentOptions(store.data);

const chosen = computed(() =>
  (whom.value === 'listed' ? listed.map(({ id }) => id) : picked.value).map((id) => store.data.studentIndex.get(id)!),
);
const papers = computed(() => {
  const sat = new Set([...chosen.value.flatMap((student) => store.data.examsOfStudent[student]), paper.value]);
  const exams = store.data.exams.filter(({ index }) => sat.has(index));
  return [
    { value: null, label: 'Every paper' },
    ...exams.map(({ index, code }) => ({ value: index, label: `Only ${code}` })),
  ];
});
const exam = computed(() => (paper.value === null ? undefined : store.data.exams[paper.value]));
const affected = computed(
  () =>
    new Set(
      chosen.value.filter((student) => !exam.value || store.data.examsOfStudent[student].includes(exam.value.index)),
    ),
);
const changes = computed(() => ({ ...(replaces.value && NO_ARRANGEMENTS), ...differences(draft.value) }));
const remark = computed(() => {
  const left = chosen.value.length - affected.value.size;
  if (exam.value) return left > 0 ? `Left out, as they do not sit it: ${format.count(left)}.` : '';
  const differing = chosen.value.filter((student) => store.data.students[student].exams).length;
  return differing > 0 ? `What differs for a paper stays, for ${format.plural(differing, 'student')}.` : '';
});
const many = computed(() => format.plural(affected.value.size, 'student'));

function apply(): void {
  const students = store.data.students.map((student, index) => {
    if (!affected.value.has(index)) return student;
    return exam.value ? withPaper(student, exam.value, changes.value) : withDefaults(student, changes.value);
  });
  const what = `the arrangements of ${many.value}`;
  if (Object.keys(changes.value).length > 0)
    void updateAndOfferUndo(`Change ${what}`, `Changed ${what}.`, { students });
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    title="Arrangements for many students"
    :submit-label="`Change ${many}`"
    :submit-disabled="affected.size === 0"
    @submit="apply"
    @update:open="emit('close')"
  >
    <SegmentedControl v-model="whom" label="For whom" :options="WHOM" />
    <ItemPicker
      v-if="whom === 'picked'"
      v-model="picked"
      label="Students"
      placeholder="Type an ID or name, or paste a list of IDs"
      :options
    />
    <div class="columns">
      <FormField label="Papers"><SelectInput v-model="paper" :options="papers" /></FormField>
      <FormField label="Where a field is left blank"><SelectInput v-model="replaces" :options="HOW" /></FormField>
    </div>
    <ArrangementFields
      unfolded
      :blank="replaces ? '' : 'Leave as it is'"
      :arrangements="draft"
      :exam-needs="exam?.mode === 'room' ? exam.needs : []"
      @change="draft = { ...draft, ...$event }"
    />
    <template #footer
      ><p class="grow muted" role="status">{{ remark }}</p></template
    >
  </ModalDialog>
</template>
