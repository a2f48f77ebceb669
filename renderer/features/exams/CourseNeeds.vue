<script setup lang="ts">
import { computed } from 'vue';
import type { Course } from '../../../shared/model/dataset';
import type { Exam } from '../../../shared/model/indexed-dataset';
import FoldedSection from '../dataset/FoldedSection.vue';
import { lecturersIn, tagsIn } from '../dataset/names';
import NamesField from '../dataset/NamesField.vue';
import NoRoomNotice from '../dataset/NoRoomNotice.vue';
import { useDataset } from '../dataset/store';
import SittingsField from './SittingsField.vue';

defineProps<{ course: Course; exam: Exam }>();
const emit = defineEmits<{ change: [what: string, changes: Partial<Course>] }>();
const store = useDataset();
const tags = computed(() => tagsIn(store.dataset));
const lecturers = computed(() => lecturersIn(store.dataset));
const inUse = [...tags.value, ...lecturers.value].length > 0 || store.dataset.courses.some((each) => each.sittings);
</script>

<template>
  <FoldedSection :title="exam.mode === 'room' ? 'Lecturers, kind of room and sittings' : 'Lecturers'" :in-use>
    <NamesField
      label="Lecturers"
      placeholder="Add a name or an id"
      :hint="exam.mode === 'window' ? undefined : 'One person’s exams are never at the same time.'"
      :suggestions="lecturers"
      :model-value="course.lecturers"
      @update:model-value="emit('change', 'lecturers', { lecturers: $event })"
    />
    <template v-if="exam.mode === 'room'">
      <NamesField
        label="Kind of room needed"
        placeholder="Add one, such as computers"
        :suggestions="tags"
        :model-value="exam.needs"
        @update:model-value="emit('change', 'needs', { needs: $event })"
      />
      <NoRoomNotice :needs="exam.needs" />
      <SittingsField
        blank="1"
        :model-value="exam.sittings > 1 ? exam.sittings : undefined"
        @update:model-value="emit('change', 'sittings', { sittings: $event === 1 ? undefined : $event })"
      />
    </template>
  </FoldedSection>
</template>
