<script setup lang="ts">
import { BookOpen, Building2, FileUp, ListChecks, Plus, Timer } from '@lucide/vue';
import { computed, ref } from 'vue';
import { examOf, ownMinutesOf } from '../../../shared/dataset-edits/courses';
import { WITHOUT_ROOM } from '../../../shared/format/exams';
import { whenName } from '../../../shared/format/words';
import { areAllFixed } from '../../../shared/model/fixed-dates';
import { paperByPaper } from '../../../shared/model/indexed-dataset';
import type { Course } from '../../../shared/model/dataset';
import { finderOf } from '../../../shared/model/text-keys';
import {
  AppButton,
  type Column,
  EmptyState,
  format,
  matching,
  NoticeBox,
  PageView,
  readList,
  SearchBox,
  SelectInput,
  StatusBadge,
  VirtualTable,
} from '../../ui';
import { useSelection } from '../dataset/selection';
import { awaitsEnrolments } from '../dataset/awaits-enrolments';
import { useDataset } from '../dataset/store';
import AddExamDialog from './AddExamDialog.vue';
import ChangeManyDialog from './ChangeManyDialog.vue';
import CoursePanel from './CoursePanel.vue';
import DepartmentsDialog from './DepartmentsDialog.vue';
import { usualLengthOf } from './length';
import UsualLengthDialog from './UsualLengthDialog.vue';

const store = useDataset();
const selected = useSelection('course');
const query = ref('');
const dialog = ref<'add' | 'many' | 'usual' | 'departments'>();

const courses = computed(() => store.dataset.courses);
const chosen = computed(() => courses.value.find(({ code }) => code === selected.value));
const hasFixedDates = computed(() => courses.value.some(({ fixedAt }) => fixedAt));
const unasked = computed(() =>
  store.dataset.usualMinutes === undefined ? store.data.exams.filter(({ minutes }) => minutes === null).length : 0,
);

function sharesWith(course: Course): string[] {
  return (examOf(store.data, course)?.courses ?? []).filter((each) => each !== course).map(({ code }) => code);
}

function minutesOf(course: Course): number {
  return examOf(store.data, course)?.minutes ?? 0;
}

function notesOn(course: Course): string[] {
  if (course.noExam) return ['No exam'];
  const partners = sharesWith(course);
  const { index, mode, needs, sittings, readingMinutes } = examOf(store.data, course)!;
  const { papers = [] } = store.data.exams[index];
  const before = papers[papers.findIndex(({ courses }) => courses.includes(course)) - 1];
  return [
    WITHOUT_ROOM[mode] ?? (needs.length > 0 && `Needs ${needs.join(', ')}`),
    readingMinutes > 0 && `${format.duration(readingMinutes)} reading`,
    sittings > 1 && `Up to ${sittings} sittings`,
    partners.length > 0 && `With ${partners.join(', ')}`,
    !!before && `After ${before.code}`,
    !!course.extraPapers?.length && `${course.extraPapers.length + 1} papers`,
    (course.expected ?? 0) > course.students.length && `${format.count(course.expected!)} expected`,
  ].filter((note) => note !== false);
}

const FILTERS: { label: string; value: (course: Course) => unknown }[] = [
  { label: 'All courses', value: () => true },
  { label: 'Without a duration', value: (course) => !ownMinutesOf(store.data, course) && !course.noExam },
  { label: 'Cross-listed', value: (course) => sharesWith(course).length },
  { label: 'Several papers', value: ({ extraPapers }) => extraPapers?.length },
  { label: 'Online or take-home', value: (course) => WITHOUT_ROOM[examOf(store.data, course)?.mode ?? 'room'] },
  { label: 'No exam', value: ({ noExam }) => noExam },
  { label: 'No students', value: ({ students }) => students.length === 0 },
];
const filter = ref(FILTERS[0].value);

function searchTextOf({ code, title, department, lecturers = [], needs = [], extraPapers = [] }: Course): string {
  return [code, title, department, ...lecturers, ...needs, ...extraPapers.map((paper) => paper.code)].join(' ');
}

function durationOf(course: Course): string {
  if (course.noExam) return '';
  return ownMinutesOf(store.data, course) ? format.duration(minutesOf(course)) : usualLengthOf(store.dataset);
}

const findCode = computed(() => finderOf(courses.value.map(({ code }) => code)));
/** A pasted list of codes finds those courses, ready for Change many. */
const rows = computed(() => {
  const shown = courses.value.filter(filter.value);
  const codes = new Set(readList(query.value, findCode.value).known);
  return codes.size > 1 ? shown.filter(({ code }) => codes.has(code)) : matching(shown, query.value, searchTextOf);
});
const columns = computed(() => {
  const all: Column<Course>[] = [
    { key: 'code', label: 'Code', width: '124px', text: ({ code }) => code, sortBy: ({ code }) => code },
    { key: 'title', label: 'Title', width: '5fr', text: ({ title }) => title, sortBy: ({ title }) => title ?? '' },
    {
      key: 'department',
      label: 'Department',
      width: '3fr',
      text: ({ department }) => department,
      sortBy: ({ department }) => department ?? '',
    },
    {
      key: 'date',
      label: 'Fixed date',
      width: '176px',
      text: ({ fixedAt }) => fixedAt && whenName(fixedAt, [], format),
      sortBy: ({ fixedAt = '' }) => fixedAt.replace('morning', '00:00'),
    },
    { key: 'lecturers', label: 'Lecturers', width: '3fr', text: ({ lecturers }) => lecturers?.join('; ') },
    {
      key: 'minutes',
      label: 'Duration',
      width: '136px',
      align: 'end',
      text: durationOf,
      sortBy: minutesOf,
    },
    {
      key: 'students',
      label: 'Students',
      width: '88px',
      align: 'end',
      text: ({ students }) => format.count(students.length),
      sortBy: ({ students }) => students.length,
    },
    { key: 'notes', label: 'Notes', width: '3fr' },
  ];
  const isShown: Partial<Record<string, boolean>> = {
    department: !chosen.value && (!hasFixedDates.value || courses.value.some(({ department }) => department)),
    date: !chosen.value && hasFixedDates.value,
    lecturers: !chosen.value && courses.value.some(({ lecturers }) => lecturers?.length),
  };
  return all.filter(({ key }) => isShown[key] ?? true);
});

function show(code: string): void {
  query.value = '';
  filter.value = FILTERS[0].value;
  selected.value = code;
}

const description = computed((): string => {
  if (store.dataset.courses.length === 0) return '';
  if (awaitsEnrolments({ data: store.data, chosen: store.chosenTimetable })) return 'Nobody is enrolled yet';
  const exams = format.plural(paperByPaper(store.data.exams).length, 'exam');
  return areAllFixed(store.data.exams) ? `${exams} on fixed dates` : `${exams} to place`;
});
</script>

<template>
  <PageView title="Exams" :description fill>
    <template v-if="courses.length" #actions>
      <AppButton :icon="Timer" @click="dialog = 'usual'"
        >Usual length{{
          store.dataset.usualMinutes ? `: ${format.duration(store.dataset.usualMinutes)}` : '…'
        }}</AppButton
      >
      <AppButton :icon="FileUp" :to="store.pathTo('import?kind=exams')">Import exam list</AppButton>
      <AppButton :icon="Plus" @click="dialog = 'add'">Add exam</AppButton>
    </template>
    <template v-if="courses.length" #toolbar>
      <SearchBox v-model="query" label="Search code, title or department" />
      <SelectInput v-model="filter" aria-label="Show" :options="FILTERS" />
      <AppButton variant="ghost" :icon="ListChecks" :disabled="rows.length === 0" @click="dialog = 'many'"
        >Change all listed…</AppButton
      >
      <AppButton
        v-if="courses.some(({ department }) => !department)"
        variant="ghost"
        :icon="Building2"
        @click="dialog = 'departments'"
        >Departments from codes…</AppButton
      >
      <p class="tally" role="status">{{ format.plural(rows.length, 'course') }}</p>
    </template>
    <NoticeBox
      v-if="unasked"
      class="question"
      tone="warning"
      :title="`${format.plural(unasked, 'exam')} without a duration`"
    >
      <p>Such an exam lasts its whole period, so moving it can change its length. How long is a usual exam?</p>
      <template #actions
        ><AppButton variant="primary" @click="dialog = 'usual'">Set the usual length</AppButton></template
      >
    </NoticeBox>
    <VirtualTable
      v-if="courses.length"
      label="Courses"
      :rows
      :columns
      :row-key="({ code }) => code"
      :selected
      empty="No course matches."
      @select="selected = $event.code"
    >
      <template #notes="{ row }">
        <StatusBadge v-for="note in notesOn(row)" :key="note" :tone="row.noExam ? 'neutral' : 'info'">{{
          note
        }}</StatusBadge>
      </template>
    </VirtualTable>
    <EmptyState v-else :icon="BookOpen" title="Exams come with the enrolments">
      Each course in your enrolment export becomes an exam. Titles and durations can be added afterwards.
      <template #actions>
        <AppButton variant="primary" :icon="FileUp" :to="store.pathTo('import?kind=enrolments')"
          >Import enrolments</AppButton
        >
        <AppButton @click="dialog = 'add'">Add exam</AppButton>
      </template>
    </EmptyState>
    <AddExamDialog v-if="dialog === 'add'" @added="show" @close="dialog = undefined" />
    <ChangeManyDialog v-if="dialog === 'many'" :courses="rows" @close="dialog = undefined" />
    <DepartmentsDialog v-if="dialog === 'departments'" @close="dialog = undefined" />
    <UsualLengthDialog v-if="dialog === 'usual'" @close="dialog = undefined" />
    <template #aside
      ><CoursePanel v-if="chosen" :key="chosen.code" :course="chosen" @close="selected = null"
    /></template>
  </PageView>
</template>

<style scoped>
.question {
  margin: var(--space-2) var(--space-4) var(--space-2) 20px;
}
</style>
