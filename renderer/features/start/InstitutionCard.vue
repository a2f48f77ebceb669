<script setup lang="ts">
import { Landmark, Plus, Settings, UserSearch } from '@lucide/vue';
import { computed, defineAsyncComponent, ref } from 'vue';
import type { Institution } from '../../../shared/model/library';
import { ActionMenu, AppButton, format, type MenuItem } from '../../ui';
import InstitutionDialog from '../institution/InstitutionDialog.vue';
import { addDataset, datasetMenu, institutionMenu } from './actions';
import { awaitsEnrolments } from './new-dataset';
import { useLibrary } from '../institution/library';

const StudentRecordsDialog = defineAsyncComponent(() => import('../erasing/StudentRecordsDialog.vue'));

const props = defineProps<{ institution: Institution }>();
const library = useLibrary();
const datasets = computed(() => library.datasetsOf(props.institution));
const editing = ref(false);
const isFinding = ref(false);
const menu = computed((): MenuItem[] => [
  { label: 'Print or erase a student’s records…', icon: UserSearch, run: (): unknown => (isFinding.value = true) },
  ...institutionMenu(props.institution),
]);
</script>

<template>
  <section class="card" :aria-label="institution.name">
    <div class="heading row">
      <img v-if="institution.logo" :src="institution.logo" alt="" />
      <Landmark v-else class="muted" />
      <h2 class="grow truncate">{{ institution.name }}</h2>
      <AppButton variant="ghost" :icon="Plus" @click="addDataset(institution)">New dataset</AppButton>
      <AppButton variant="ghost" :icon="Settings" @click="editing = true">Settings</AppButton>
      <ActionMenu :label="`Actions for ${institution.name}`" :items="menu" />
    </div>
    <ul class="plain-list">
      <li v-for="(dataset, index) in datasets" :key="dataset.id" class="row">
        <RouterLink
          class="dataset grow figure"
          :to="`/datasets/${dataset.id}/${dataset.timetables ? 'timetable' : 'enrolments'}`"
        >
          <strong class="truncate">{{ dataset.name }}</strong>
          <span v-if="awaitsEnrolments(dataset) && index === 0" class="wide next">Next: Import enrolments</span>
          <span v-else-if="awaitsEnrolments(dataset)" class="wide muted">No enrolments</span>
          <template v-else
            ><span class="muted">{{ format.plural(dataset.students, 'student') }}</span>
            <span class="muted">{{ format.plural(dataset.exams, 'exam') }}</span>
            <span class="muted">{{ format.plural(dataset.timetables, 'timetable') }}</span></template
          >
          <span class="muted">{{ format.instant(dataset.updatedAt) }}</span>
        </RouterLink>
        <ActionMenu :label="`Actions for ${dataset.name}`" :items="datasetMenu(institution, dataset)" />
      </li>
      <li v-if="datasets.length === 0" class="none muted">No datasets yet. Make one for each exam session.</li>
    </ul>
    <InstitutionDialog v-if="editing" :institution @saved="library.reload()" @close="editing = false" />
    <StudentRecordsDialog
      v-if="isFinding"
      :institution-id="institution.id"
      @erased="library.reload()"
      @close="isFinding = false"
    />
  </section>
</template>

<style scoped>
.card {
  padding: 0;
  overflow: hidden;
}
.heading {
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  background: var(--surface-sunken);
}
img {
  max-width: 72px;
  height: 24px;
  object-fit: contain;
}
li {
  padding-right: var(--space-2);
  border-top: 1px solid var(--border);
}
li.row:hover {
  background: var(--surface-sunken);
}
.dataset {
  display: grid;
  grid-template-columns: 1fr 120px 100px 100px 170px;
  gap: var(--space-2);
  padding: var(--space-3) var(--space-4);
  outline-offset: -2px;
  color: inherit;
  text-decoration: none;
}
.dataset span {
  text-align: end;
}
.wide {
  grid-column: span 3;
}
.next {
  color: var(--accent-text);
}
.none {
  padding: var(--space-3) var(--space-4);
}
</style>
