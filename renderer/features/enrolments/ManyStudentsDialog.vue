<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import {
  arrangementsLost,
  differences,
  NO_ARRANGEMENTS,
  type StudentArrangements,
  withDefaults,
  withPaper,
} from '../../../shared/dataset-edits/arrangements';
import { arrangementWords, dailyLimitWords } from '../../../shared/format/arrangements';
import { arrangementsOf } from '../../../shared/model/arrangements';
import type { Arrangements, Student } from '../../../shared/model/dataset';
import { confirmAction, format, FormField, ItemPicker, ModalDialog, SegmentedControl, SelectInput } from '../../ui';
import { updateAndOfferUndo } from '../dataset/announce';
import { studentOptions } from '../dataset/options';
import { useDataset } from '../dataset/store';
import ArrangementFields from './ArrangementFields.vue';
import DailyLimitField from './DailyLimitField.vue';

const { listed } = defineProps<{ listed: readonly Student[] }>();
const emit = defineEmits<{ close: [] }>();
const store = useDataset();

const LOSSES_NAMED = 12;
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
const maxPerDay = ref<number>();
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
/** A limit of exams a day cannot differ for one paper. */
const setsLimit = computed(() => !exam.value && (replaces.value || !!maxPerDay.value));
const remark = computed(() => {
  const left = chosen.value.length - affected.value.size;
  if (exam.value) return left > 0 ? `Left out, as they do not sit it: ${format.count(left)}.` : '';
  const differing = chosen.value.filter((student) => store.data.students[student].exams).length;
  return differing > 0 ? `What differs for a paper stays, for ${format.plural(differing, 'student')}.` : '';
});
const many = computed(() => format.plural(affected.value.size, 'student'));

function changed(student: Student): Student {
  const own = exam.value ? withPaper(student, exam.value, changes.value) : withDefaults(student, changes.value);
  return setsLimit.value ? withDefaults(own, { maxPerDay: maxPerDay.value }) : own;
}

/** For each student who would have less than now: their id, and what they would lose. */
function lossesIn(students: readonly Student[]): string[] {
  const held = (student: Student): StudentArrangements => (exam.value ? arrangementsOf(student, exam.value) : student);
  return [...affected.value].flatMap((index) => {
    const lost = arrangementsLost(held(store.data.students[index]), held(students[index]));
    const words = [
      ...arrangementWords(lost),
      ...dailyLimitWords(lost),
      ...(lost.note ? ['Note'] : []),
      ...(lost.comment ? ['Comment'] : []),
    ];
    return words.length > 0 ? `${students[index].id}: ${words.join('; ')}` : [];
  });
}

async function apply(): Promise<void> {
  const students = store.data.students.map((each, index) => (affected.value.has(index) ? changed(each) : each));
  const losses = lossesIn(students);
  const question = {
    title: `Give ${format.plural(losses.length, 'student')} less than they have?`,
    message: 'This lowers, replaces or takes away what these students have now.',
    lines:
      losses.length > LOSSES_NAMED
        ? [...losses.slice(0, LOSSES_NAMED), `And ${format.count(losses.length - LOSSES_NAMED)} more`]
        : losses,
    action: 'Give them less',
  };
  if (losses.length > 0 && !(await confirmAction(question))) return;
  const what = `the arrangements of ${many.value}`;
  if (Object.keys(changes.value).length > 0 || setsLimit.value)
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
    <DailyLimitField v-if="!exam" v-model="maxPerDay" :blank="replaces ? '' : 'Leave as it is'" />
    <template #footer
      ><p class="grow muted" role="status">{{ remark }}</p></template
    >
  </ModalDialog>
</template>
