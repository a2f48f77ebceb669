<script setup lang="ts">
import { Pencil, X } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { ownCodeOf, unusedPapers, withoutPapers } from '../../../shared/dataset-edits/arrangements';
import { arrangementsAndNote } from '../../../shared/format/arrangements';
import { examList, listed } from '../../../shared/format/words';
import { arrangementsOf } from '../../../shared/model/arrangements';
import type { Student } from '../../../shared/model/dataset';
import { codesOf, type Exam, papersOfStudent } from '../../../shared/model/indexed-dataset';
import { needOf, suitableRooms } from '../../../shared/model/room-needs';
import { AppButton, IconButton, ItemPicker, NoticeBox } from '../../ui';
import PanelSection from '../dataset/PanelSection.vue';
import { useDataset } from '../dataset/store';
import { replaceStudent } from './actions';
import PaperDialog from './PaperDialog.vue';

// The papers in which a student's arrangements differ from their usual ones.
const { student } = defineProps<{ student: Student }>();
const store = useDataset();
const editing = shallowRef<Exam>();

const index = computed(() => store.data.studentIndex.get(student.id)!);
const exams = computed(() => papersOfStudent(store.data, index.value));
const differs = (exam: Exam): boolean => arrangementsOf(student, exam) !== student;
const options = computed(() =>
  exams.value
    .filter((exam) => !differs(exam))
    .map((exam) => ({ value: exam.code, label: ownCodeOf(student, exam), detail: exam.title })),
);
const unused = computed(() => unusedPapers(store.data, index.value));
/** What the usual arrangements alone rule out is said beside them. */
const roomless = computed(() =>
  exams.value.filter(
    (exam) =>
      store.data.rooms.length > 0 &&
      exam.mode === 'room' &&
      (differs(exam) || (exam.needs.length > 0 && (student.needs || student.campus))) &&
      suitableRooms(store.data)(needOf(store.data, exam, index.value)).length === 0,
  ),
);

function forget(codes: string[]): unknown {
  return replaceStudent(`arrangements for ${listed(codes)}`, withoutPapers(student, codes));
}
</script>

<template>
  <PanelSection v-if="exams.length + unused.length > 0" title="Papers that differ">
    <ul v-if="exams.some(differs)" class="plain-list stack tight">
      <li v-for="exam in exams.filter(differs)" :key="exam.code" class="row">
        <div class="grow">
          <strong>{{ ownCodeOf(student, exam) }}</strong>
          <p class="muted small">
            <bdi>{{ arrangementsAndNote(student, exam) || 'No arrangements' }}</bdi>
          </p>
        </div>
        <IconButton :icon="Pencil" :label="`Change for ${ownCodeOf(student, exam)}`" small @click="editing = exam" />
        <IconButton
          :icon="X"
          :label="`As usual for ${ownCodeOf(student, exam)}`"
          small
          @click="forget(codesOf(exam))"
        />
      </li>
    </ul>
    <ItemPicker
      v-if="options.length"
      label="Differs for this paper"
      placeholder="Choose one of their papers"
      :options
      @pick="editing = exams.find(({ code }) => code === $event)"
    />
    <NoticeBox v-if="roomless.length" tone="warning">No room would do for them in {{ examList(roomless) }}.</NoticeBox>
    <NoticeBox v-if="unused.length" tone="warning">
      <p>The arrangements for {{ listed(unused) }} have no effect, as this student sits no such paper.</p>
      <AppButton small @click="forget(unused)">Remove them</AppButton>
    </NoticeBox>
    <PaperDialog v-if="editing" :student :exam="editing" @close="editing = undefined" />
  </PanelSection>
</template>
