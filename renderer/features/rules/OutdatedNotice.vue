<script setup lang="ts">
import { computed } from 'vue';
import { AppButton, format, NoticeBox } from '../../ui';
import { updateAndOfferUndo } from '../dataset/announce';
import { useDataset } from '../dataset/store';
import { outdatedRules } from './edits';

defineEmits<{ show: [] }>();
const store = useDataset();
const outdated = computed(() => outdatedRules(store.data));
const counted = computed(() => format.plural(outdated.value.length, 'outdated rule'));

function remove(): unknown {
  const rules = store.dataset.rules.filter((rule) => !outdated.value.includes(rule));
  return updateAndOfferUndo(`Remove ${counted.value}`, `Removed ${counted.value}.`, { rules });
}
</script>

<template>
  <NoticeBox v-if="outdated.length" tone="warning" :title="counted">
    An outdated rule is about exams, students, rooms or dates that this dataset does not have.
    <template #actions>
      <AppButton small @click="$emit('show')">Show</AppButton>
      <AppButton small @click="remove">Remove {{ counted }}</AppButton>
    </template>
  </NoticeBox>
</template>
