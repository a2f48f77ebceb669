<script setup lang="ts">
import { computed, onMounted } from 'vue';
import { AppButton, format, NoticeBox } from '../../ui';
import { useBackups } from './store';

const backups = useBackups();
const latest = computed(() => backups.state?.backups.at(0));
const damagedFile = computed(() => backups.state?.damagedFile);
const missingFile = computed(() => backups.state?.missingFile);
onMounted(backups.reload);
</script>

<template>
  <NoticeBox
    v-if="damagedFile || missingFile"
    class="left"
    tone="danger"
    :title="missingFile ? 'Your saved work is missing' : 'Your saved work could not be read'"
  >
    <p v-if="latest">The latest backup is from {{ format.instant(latest.madeAt) }}.</p>
    <p v-else>There is no backup on this computer. If you saved your work as a file, open that.</p>
    <p v-if="missingFile">{{ missingFile }} had been deleted or moved, so Sittings has started an empty one.</p>
    <p v-else-if="backups.state?.damagedCopies.length">The damaged file has been kept as {{ damagedFile }}</p>
    <template #actions>
      <AppButton v-if="latest" variant="primary" @click="backups.restore(latest)">Restore this backup</AppButton>
      <AppButton @click="backups.forgetDamage()">Carry on without it</AppButton>
    </template>
  </NoticeBox>
  <NoticeBox v-if="backups.state?.erasureFailure" class="left" tone="danger" title="An erasure is not finished">
    <p>{{ backups.state.erasureFailure }}</p>
    <template #actions><AppButton @click="backups.finishErasure()">Try again</AppButton></template>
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
