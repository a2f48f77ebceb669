<script setup lang="ts">
import { shallowRef, watch } from 'vue';
import type { ResultOf } from '../../../shared/contract';
import { call } from '../../api';
import { AppButton, format, NoticeBox } from '../../ui';
import { eraseDataset } from '../erasing/erase-dataset';
import { useBackups } from './store';

const backups = useBackups();
const deleted = shallowRef<ResultOf<'erasing.findDatasets'>['datasets']>([]);

async function find(): Promise<void> {
  const { datasets } = await call('erasing.findDatasets', {});
  // While the database is lost, its datasets are only in backups too, and are waiting to be restored.
  const isLost = backups.state?.damagedFile || backups.state?.missingFile;
  deleted.value = isLost ? [] : datasets.filter(({ isDeleted }) => isDeleted);
}

watch(() => backups.state, find, { immediate: true });
</script>

<template>
  <NoticeBox v-if="deleted.length > 0" title="Datasets that are now only in backups">
    <ul class="plain-list stack tight">
      <li v-for="dataset in deleted" :key="`${dataset.id} ${dataset.uid}`" class="row">
        <span class="grow"
          >{{ dataset.name }} ({{ dataset.institution }}), in {{ format.plural(dataset.backups, 'backup') }}</span
        >
        <AppButton small :aria-label="`Erase for good: ${dataset.name}`" @click="eraseDataset(dataset, backups.reload)"
          >Erase for good…</AppButton
        >
      </li>
    </ul>
  </NoticeBox>
</template>
