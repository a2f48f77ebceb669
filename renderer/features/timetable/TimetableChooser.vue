<script setup lang="ts">
import { computed } from 'vue';
import { timetableName } from '../../../shared/model/library';
import { type Option, SelectInput } from '../../ui';
import { useDataset } from '../dataset/store';

const store = useDataset();
const options = computed(() =>
  store.timetables.map((each): Option<number | null> => ({ value: each.id, label: timetableName(each) })),
);
</script>

<template>
  <SelectInput v-model="store.timetableId" class="chooser" aria-label="Timetable shown" :options />
</template>

<style scoped>
.chooser {
  width: 250px;
  text-overflow: ellipsis;
}
</style>
