<script setup lang="ts">
import { Archive, ArrowLeft, CircleHelp, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { Backup } from '../../../shared/model/library';
import { router } from '../../api/router';
import { AppButton, AppFrame, EmptyState, format, IconButton, PageView } from '../../ui';
import BackupNotices from './BackupNotices.vue';
import DeletedDatasets from './DeletedDatasets.vue';
import { useBackups } from './store';

const REASONS: Record<Backup['reason'], string> = {
  automatic: 'Automatic',
  manual: 'Made by you',
  'before-update': 'Before Sittings was updated',
  'before-restore': 'Before a backup was restored',
  damaged: 'Damaged, and kept aside',
};

const backups = useBackups();
const files = computed(() => (backups.state ? [...backups.state.backups, ...backups.state.damagedCopies] : []));

function sizeOf({ bytes }: Backup): string {
  return `${format.count(Math.ceil((10 * bytes) / 2 ** 20) / 10)} MB`;
}

async function restore(backup: Backup): Promise<void> {
  if (await backups.restore(backup)) await router.push('/');
}
</script>

<template>
  <AppFrame>
    <template #actions>
      <AppButton variant="ghost" :icon="ArrowLeft" to="/">Your datasets</AppButton>
      <AppButton variant="ghost" :icon="CircleHelp" to="/help">Help</AppButton>
    </template>
    <PageView title="Backups" description="Each is a copy of every institution, dataset and timetable.">
      <template #actions>
        <AppButton variant="primary" :icon="Archive" @click="backups.create()">Back up now</AppButton>
      </template>
      <div class="list stack">
        <BackupNotices />
        <template v-if="backups.state && files.length">
          <p class="muted">
            Sittings backs up every 15 minutes while you work, and when it closes. Newer backups push out older ones,
            and each expires. They are on this computer only, in <code>{{ backups.state.folder }}</code>
          </p>
          <DeletedDatasets />
          <table class="table">
            <thead>
              <tr>
                <th scope="col">Made</th>
                <th scope="col">Why</th>
                <th scope="col">Expires</th>
                <th scope="col" class="end">Size</th>
                <th scope="col"><span class="visually-hidden">Actions</span></th>
              </tr>
            </thead>
            <tbody>
              <tr v-for="backup in files" :key="backup.name">
                <th scope="row">{{ format.instant(backup.madeAt) }}</th>
                <td>{{ REASONS[backup.reason] }}</td>
                <td>{{ format.instant(backup.expiresAt) }}</td>
                <td class="end">{{ sizeOf(backup) }}</td>
                <td>
                  <div class="actions row">
                    <AppButton v-if="backup.reason !== 'damaged'" small @click="restore(backup)">Restore…</AppButton>
                    <IconButton small :icon="Trash2" label="Delete this backup" @click="backups.remove(backup)" />
                  </div>
                </td>
              </tr>
            </tbody>
          </table>
        </template>
        <EmptyState v-else-if="backups.state" :icon="Archive" title="No backups yet">
          Sittings makes one every 15 minutes while you work, and when it closes. Choose Back up now to make one sooner.
        </EmptyState>
      </div>
    </PageView>
  </AppFrame>
</template>

<style scoped>
.list {
  width: min(100%, 820px);
  margin-inline: auto;
}
code {
  overflow-wrap: anywhere;
}
.actions {
  justify-content: flex-end;
}
</style>
