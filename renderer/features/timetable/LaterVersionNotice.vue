<script setup lang="ts">
import { AppButton, NoticeBox } from '../../ui';
import { useDataset } from '../dataset/store';

const store = useDataset();
</script>

<template>
  <NoticeBox
    v-if="store.laterVersion"
    tone="warning"
    :title="`Version ${store.chosenTimetable?.version} has been replaced`"
  >
    Version {{ store.laterVersion.version }} was published after it.
    <template #actions>
      <AppButton small variant="primary" @click="store.timetableId = store.laterVersion.id"
        >Use version {{ store.laterVersion.version }}</AppButton
      >
    </template>
  </NoticeBox>
</template>
