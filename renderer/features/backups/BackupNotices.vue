<script setup lang="ts">
import { computed, onMounted } from 'vue';
import { AppButton, format, NoticeBox } from '../../ui';
import { useBackups } from './store';

const backups = useBackups();
const latest = computed(() => backups.state?.backups.at(0));
onMounted(backups.reload);
</script>

<template>
  <NoticeBox v-if="backups.state?.damagedFile" class="left" tone="danger" title="Your saved work could not be read">
    <p v-if="latest">The latest backup is from {{ format.instant(latest.madeAt) }}.</p>
    <p v-else>There is no backup on this computer. If you saved your work as a file, open that.</p>
    <p>The damaged file has been kept as {{ backups.state.damagedFile }}</p>
    <template #actions>
      <AppButton v-if="latest" variant="primary" @click="backups.restore(latest)">Restore this backup</AppButton>
      <AppButton @click="backups.forgetDamage()">Carry on without it</AppButton>
    </template>
  </NoticeBox>
  <NoticeBox v-if="backups.state?.failure" class="left" tone="warning" title="The last automatic backup failed">
    <p>{{ backups.state.failure }}</p>
    <template #actions><AppButton @click="backups.create()">Try again</AppButton></template>
  </NoticeBox>
</template>

<style scoped>
.left {
  text-align: start;
}
</style>
