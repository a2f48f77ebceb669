<script setup lang="ts">
import { Columns2, FileInput } from '@lucide/vue';
import type { TimetableSummary } from '../../../shared/model/library';
import { ActionMenu, AppButton, format, PageView, StatusBadge } from '../../ui';
import { useDataset } from '../dataset/store';
import { timeSpan } from '../generate/words';
import { menuFor } from './actions';
import NoTimetable from './NoTimetable.vue';

const store = useDataset();

function methodOf({ origin }: TimetableSummary): string {
  if (!origin) return 'Imported';
  const { settings, report } = origin;
  if (report.goal) return `${report.goal === 'mend' ? 'Mended' : 'Improved'} from another timetable`;
  const found = settings.combination === 'auto' ? ', found for this data' : '';
  return `${report.combination}${found}${settings.constructOnly ? ', not improved' : ''}`;
}

function settingsOf({ origin }: TimetableSummary): string {
  if (!origin) return '';
  const { settings, report } = origin;
  const time = `${timeSpan(report.seconds)}${report.stopped ? ', stopped early' : ''}`;
  const attempts = !report.goal && format.plural(settings.attempts, 'attempt');
  return [`Seed ${settings.seed}`, time, attempts, format.plural(report.threads, 'thread')].filter(Boolean).join(' · ');
}
</script>

<template>
  <PageView title="All timetables" description="Every draft and published version of this dataset, the newest first.">
    <template v-if="store.timetables.length > 0" #actions>
      <AppButton :icon="FileInput" :to="store.pathTo('import?kind=timetable')">Audit a timetable</AppButton>
      <AppButton :icon="Columns2" :to="store.pathTo('timetable/compare')" :disabled="store.timetables.length < 2"
        >Compare</AppButton
      >
    </template>
    <NoTimetable v-if="store.timetables.length === 0" />
    <table v-else class="table">
      <thead>
        <tr>
          <th>Name</th>
          <th>Status</th>
          <th>How it was made</th>
          <th>Last changed</th>
          <th><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="each in store.timetables" :key="each.id">
          <td class="name">
            <RouterLink :to="store.pathTo('timetable')" @click="store.timetableId = each.id"
              ><bdi>{{ each.name }}</bdi></RouterLink
            >
          </td>
          <td>
            <div class="row wrap">
              <StatusBadge :tone="each.version === null ? 'neutral' : 'info'">{{
                each.version === null ? 'Draft' : `Version ${each.version}`
              }}</StatusBadge>
              <StatusBadge v-if="each.stale" tone="warning">Data has changed</StatusBadge>
            </div>
          </td>
          <td>
            <div class="method truncate" :title="methodOf(each)">{{ methodOf(each) }}</div>
            <div class="muted small">{{ settingsOf(each) }}</div>
          </td>
          <td class="muted">{{ format.instant(each.updatedAt) }}</td>
          <td class="end"><ActionMenu :label="`More for ${each.name}`" :items="menuFor(each)" /></td>
        </tr>
      </tbody>
    </table>
  </PageView>
</template>

<style scoped>
.name {
  overflow-wrap: anywhere;
}
.method {
  max-width: 320px;
}
</style>
