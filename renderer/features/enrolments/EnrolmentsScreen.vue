<script setup lang="ts">
import { ChevronDown, FileUp, ListChecks, UserPlus, Users } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { unusedPapers } from '../../../shared/dataset-edits/arrangements';
import { arrangementsSummary } from '../../../shared/format/arrangements';
import { listed } from '../../../shared/format/words';
import type { Student } from '../../../shared/model/dataset';
import { enrolmentCount } from '../../../shared/model/indexed-dataset';
import { namedStudentsOf } from '../../../shared/model/named-students';
import {
  ActionMenu,
  AppButton,
  type Column,
  EmptyState,
  format,
  matching,
  type MenuItem,
  NoticeBox,
  PageView,
  SearchBox,
  SegmentedControl,
  VirtualTable,
} from '../../ui';
import { useSelection } from '../dataset/selection';
import { useDataset } from '../dataset/store';
import StudentRecordsDialog from '../erasing/StudentRecordsDialog.vue';
import AddStudentDialog from './AddStudentDialog.vue';
import { coursesByStudent } from '../../../shared/dataset-edits/enrolments';
import CommentsNotice from './CommentsNotice.vue';
import ManyStudentsDialog from './ManyStudentsDialog.vue';
import StudentPanel from './StudentPanel.vue';

const FILTERS = [
  { value: 'all', label: 'All' },
  { value: 'arrangements', label: 'With arrangements' },
  { value: 'idle', label: 'No exams' },
] as const;

const store = useDataset();
const router = useRouter();
const selected = useSelection('student');
const query = ref('');
const filter = ref<(typeof FILTERS)[number]['value']>('all');
const adding = ref(false);
const changing = ref(false);
/** The id whose records are shown, which is empty until one is typed. */
const recordsOf = ref<string>();

const students = computed(() => store.dataset.students);
const courses = computed(() => store.dataset.courses);
const taken = computed(() => coursesByStudent(courses.value));
const chosen = computed(() => students.value.find(({ id }) => id === selected.value));
const withUnusedPapers = computed(() =>
  students.value.filter((_, index) => unusedPapers(store.data, index).length > 0).map(({ id }) => id),
);
/** Those whom files have dropped, and whose details wait for their return. */
const setAside = computed(
  () =>
    store.dataset.imported?.flatMap(({ of, key, setAside }) =>
      of === 'students' && setAside ? { value: key, label: key, detail: String(setAside.name ?? '') } : [],
    ) ?? [],
);
const description = computed(() => {
  const enrolments = enrolmentCount(courses.value);
  return enrolments
    ? `${format.plural(enrolments, 'enrolment')} in ${format.plural(courses.value.length, 'course')}`
    : '';
});

function codesOf({ id }: Student): string {
  return (taken.value.get(id) ?? []).map((course) => course.code).join(', ');
}

function examCountOf({ id }: Student): number {
  return store.data.examsOfStudent[store.data.studentIndex.get(id)!].length;
}

function arrangementsOf(student: Student): string {
  return [
    ...arrangementsSummary(student),
    student.unavailable?.length && 'Barred times',
    store.dataset.rules.some((rule) => namedStudentsOf(rule)?.has(student.id)) && 'Own rule',
  ]
    .filter(Boolean)
    .join(' · ');
}

const rows = computed(() => {
  const keeps = {
    all: () => true,
    arrangements: arrangementsOf,
    idle: (student: Student) => examCountOf(student) === 0,
  }[filter.value];
  return matching(
    students.value.filter(keeps),
    query.value,
    (student) =>
      `${student.id} ${student.name ?? ''} ${student.campus ?? ''} ${codesOf(student)} ${arrangementsOf(student)}`,
  );
});
const columns = computed(() => {
  const all: Column<Student>[] = [
    { key: 'id', label: 'Student ID', width: '120px', text: ({ id }) => id, sortBy: ({ id }) => id },
    { key: 'name', label: 'Name', width: '3fr', text: ({ name }) => name, sortBy: ({ name }) => name ?? '' },
    {
      key: 'campus',
      label: 'Campus',
      width: '2fr',
      text: ({ campus }) => campus,
      sortBy: ({ campus }) => campus ?? '',
    },
    { key: 'exams', label: 'Exams', width: '72px', align: 'end', text: examCountOf, sortBy: examCountOf },
    { key: 'courses', label: 'Courses', width: filter.value === 'arrangements' ? '2fr' : '6fr', text: codesOf },
    {
      key: 'arrangements',
      label: 'Arrangements',
      width: filter.value === 'arrangements' ? '7fr' : '3fr',
      text: arrangementsOf,
      sortBy: arrangementsOf,
    },
  ];
  return all.filter(
    ({ key }) => (key !== 'name' && key !== 'campus') || students.value.some((student) => student[key]),
  );
});
const imports: MenuItem[] = [
  { label: 'Enrolments…', run: () => router.push(store.pathTo('import?kind=enrolments')) },
  { label: 'Students’ arrangements…', run: () => router.push(store.pathTo('import?kind=students')) },
];

const awaitsEnrolments = computed(() => store.dataset.courses.every((course) => course.students.length === 0));

async function showRecords(id: string): Promise<void> {
  await store.saved();
  recordsOf.value = id;
}

function show(id: string): void {
  query.value = '';
  filter.value = 'all';
  selected.value = id;
}
</script>

<template>
  <PageView title="Enrolments" :description fill>
    <template v-if="students.length" #actions>
      <ActionMenu label="Import" :items="imports"
        ><AppButton :icon="FileUp">Import<ChevronDown /></AppButton
      ></ActionMenu>
      <AppButton :icon="ListChecks" @click="changing = true">Change many…</AppButton>
      <AppButton :icon="UserPlus" @click="adding = true">Add student</AppButton>
    </template>
    <template v-if="students.length" #toolbar>
      <SearchBox v-model="query" label="Search ID, name or course" />
      <SegmentedControl v-model="filter" label="Show" :options="FILTERS" />
      <AppButton v-if="setAside.length > 0" variant="ghost" @click="showRecords('')"
        >{{ format.plural(setAside.length, 'absent student') }} on record</AppButton
      >
      <p class="tally" role="status">{{ format.plural(rows.length, 'student') }}</p>
    </template>
    <NoticeBox v-if="students.length && awaitsEnrolments" class="doubt" title="Nobody is enrolled yet">
      These students keep their arrangements when an export enrols them.
      <template #actions
        ><AppButton small variant="primary" :to="store.pathTo('import?kind=enrolments')"
          >Import enrolments</AppButton
        ></template
      >
    </NoticeBox>
    <NoticeBox v-else-if="withUnusedPapers.length > 0" class="doubt" tone="warning">
      Students with arrangements for a paper that they do not sit: {{ listed(withUnusedPapers, 'and', 4) }}.
      <template #actions><AppButton small @click="show(withUnusedPapers[0])">Show the first</AppButton></template>
    </NoticeBox>
    <CommentsNotice class="doubt" />
    <VirtualTable
      v-if="students.length"
      label="Students"
      :rows
      :columns
      :row-key="({ id }) => id"
      :selected
      empty="No student matches."
      @select="selected = $event.id"
    />
    <EmptyState v-else :icon="Users" title="Start with who takes what">
      Import the enrolment export from your student system, just as it comes: Excel, CSV or pasted rows.
      <template #actions>
        <AppButton variant="primary" :icon="FileUp" :to="store.pathTo('import?kind=enrolments')"
          >Import enrolments</AppButton
        >
        <AppButton @click="adding = true">Add student</AppButton>
      </template>
    </EmptyState>
    <AddStudentDialog v-if="adding" @added="show" @close="adding = false" />
    <ManyStudentsDialog v-if="changing" :listed="rows" @close="changing = false" />
    <StudentRecordsDialog
      v-if="recordsOf !== undefined"
      :institution-id="store.institution.id"
      :dataset-id="store.id"
      :student-id="recordsOf"
      :absent="recordsOf ? undefined : setAside"
      @erased="store.reload()"
      @close="recordsOf = undefined"
    />
    <template #aside>
      <StudentPanel
        v-if="chosen"
        :key="chosen.id"
        :student="chosen"
        :courses="taken.get(chosen.id) ?? []"
        @records="showRecords(chosen.id)"
        @close="selected = null"
      />
    </template>
  </PageView>
</template>

<style scoped>
.doubt {
  margin: var(--space-2) var(--space-4) var(--space-2) 20px;
}
</style>
