<script setup lang="ts">
import { shallowRef } from 'vue';
import { ownCodeOf, withPaper } from '../../../shared/dataset-edits/arrangements';
import { arrangementsOf } from '../../../shared/model/arrangements';
import type { Arrangements, Student } from '../../../shared/model/dataset';
import type { Exam } from '../../../shared/model/indexed-dataset';
import { ModalDialog } from '../../ui';
import { replaceStudent } from './actions';
import ArrangementFields from './ArrangementFields.vue';

const { student, exam } = defineProps<{ student: Student; exam: Exam }>();
const emit = defineEmits<{ close: [] }>();
const draft = shallowRef<Arrangements>(arrangementsOf(student, exam));
const code = ownCodeOf(student, exam);

function save(): void {
  void replaceStudent(`arrangements for ${code}`, withPaper(student, exam, draft.value));
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    :title="`Arrangements for ${code}`"
    :description="`Change what differs for student ${student.id} in this paper. The rest follows their usual arrangements.`"
    submit-label="Save"
    @submit="save"
    @update:open="emit('close')"
  >
    <ArrangementFields
      unfolded
      :arrangements="draft"
      :campus="exam.mode === 'room' ? student.campus : undefined"
      :exam-needs="exam.mode === 'room' ? exam.needs : []"
      @change="draft = { ...draft, ...$event }"
    />
  </ModalDialog>
</template>
