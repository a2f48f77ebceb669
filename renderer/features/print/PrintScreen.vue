<script setup lang="ts">
import { FileDown, FileX, Printer } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed, onUnmounted, shallowRef, watch } from 'vue';
import { timetableName } from '../../../shared/model/library';
import { useRoute } from 'vue-router';
import { DOCUMENT_IDS, needsOwnSheets } from '../../../shared/reports/catalogue';
import { withoutFilters } from '../../../shared/reports/choices';
import {
  AppButton,
  CheckBox,
  EmptyState,
  NoticeBox,
  type Option,
  PageView,
  ProgressBar,
  SegmentedControl,
  SelectInput,
} from '../../ui';
import { useDataset } from '../dataset/store';
import CommentsNotice from '../enrolments/CommentsNotice.vue';
import DocumentList from './DocumentList.vue';
import DocumentPreview from './DocumentPreview.vue';
import { useExporting } from './exporting';
import ExportMenu from './ExportMenu.vue';
import FilterBar from './FilterBar.vue';
import OutOfDateNotice from './OutOfDateNotice.vue';
import PageCount from './PageCount.vue';
import { usePrint } from './store';

const PAPERS: Option<'A4' | 'Letter'>[] = [
  { value: 'A4', label: 'A4' },
  { value: 'Letter', label: 'Letter' },
];

const [store, screen] = [useDataset(), usePrint()];
const { progress, printed } = storeToRefs(useExporting());
const { print, savePdf, save, stop } = useExporting();

// Another screen can ask for a document, whole: `print?document=changes&since=3`. With `&mail`, the e-mails open too.
const { query } = useRoute();
const asked = DOCUMENT_IDS.find((id) => id === query.document);
if (asked) [screen.documentId, screen.choices] = [asked, withoutFilters(screen.choices)];
if (query.since) screen.earlierId = Number(query.since);

watch([() => store.timetableId, () => store.revision, () => store.chosenTimetable?.revision], screen.load, {
  immediate: true,
});
watch([() => screen.documentId, () => screen.earlierId], ([id]) => id === 'changes' && screen.loadEarlier(), {
  immediate: true,
});
watch(
  () => screen.document,
  () => (printed.value = null),
  { immediate: true },
);
onUnmounted(screen.unload);

// The last preview stays while the next is laid out, so that its controls keep the focus.
const shown = shallowRef(screen.document);
watch(
  () => screen.document,
  (document) => document !== undefined && (shown.value = document),
);

const timetables = computed(() =>
  store.timetables.map((each): Option<number | null> => ({ value: each.id, label: timetableName(each) })),
);
const versions = computed(() =>
  screen.earlierVersions.map(({ id, version }): Option<number | undefined> => ({
    value: id,
    label: `Since version ${version}`,
  })),
);
const asSlips = computed(() => screen.listed.offers === 'slips' && !!screen.choices.slips);
const hasBlankBacks = computed(() => needsOwnSheets(screen.listed) && !screen.choices.oneSided);
const cannotPrint = computed(() => progress.value !== null || !screen.document);
const whyEmpty = computed(() => {
  if (screen.documentId === 'changes')
    return 'Changes are counted from a published version. Publish one on the Timetable screen, then choose a later draft or version here.';
  if (screen.documentId === 'rooms' && !screen.has?.rooms)
    return 'This dataset has no rooms. Add them on the Rooms screen.';
  if (screen.listed.group === 'Staff' && !screen.hasRota)
    return 'This timetable has no rota. Make one on the Rota screen.';
  return 'No placed exam or student belongs in it. If any filters are set, try clearing them.';
});
</script>

<template>
  <PageView title="Print" fill>
    <template v-if="store.timetableId !== null" #actions>
      <SelectInput v-model="store.timetableId" class="timetable" aria-label="Timetable" :options="timetables" />
      <ExportMenu :disabled="progress !== null || !screen.data" @save="save" />
      <AppButton :icon="FileDown" :disabled="cannotPrint" @click="savePdf">Save as PDF</AppButton>
      <AppButton variant="primary" :icon="Printer" :disabled="cannotPrint" @click="print()">Print</AppButton>
    </template>

    <EmptyState v-if="store.timetableId === null" :icon="Printer" title="Nothing to print yet">
      Generate a timetable first. Its notices, student timetables and room packs are then ready here.
      <template #actions
        ><AppButton variant="primary" :to="store.pathTo('generate')">Go to Generate</AppButton></template
      >
    </EmptyState>
    <div v-else class="panes">
      <DocumentList v-model="screen.documentId" />
      <div class="document grow">
        <div class="options stack">
          <OutOfDateNotice />
          <CommentsNotice v-if="screen.documentId === 'packs' || screen.documentId === 'covers'" />
          <div class="row">
            <h2>{{ screen.listed.name }}</h2>
            <p class="muted grow truncate" :title="screen.listed.description">{{ screen.listed.description }}</p>
            <SelectInput
              v-if="screen.documentId === 'changes' && versions.length > 0"
              v-model="screen.earlierId"
              aria-label="Compare with"
              :options="versions"
            />
            <CheckBox
              v-if="screen.listed.offers === 'slips'"
              class="offer"
              label="Several to a page"
              :model-value="asSlips"
              @update:model-value="screen.choose({ slips: $event })"
            />
            <PageCount v-if="screen.document" v-bind="screen.document" :own-sheets="hasBlankBacks" />
          </div>
          <FilterBar
            v-if="screen.data && screen.has && !screen.listed.unfiltered"
            :data="screen.data"
            :has="screen.has"
          />
          <div v-if="progress" class="row">
            <span role="status">{{ progress.doing }}…</span>
            <ProgressBar class="grow" label="Progress" :value="progress.fraction" />
            <AppButton small @click="stop">Cancel</AppButton>
          </div>
          <NoticeBox v-else-if="printed">
            This document is long, so it prints in {{ printed.volumes }} parts. Part {{ printed.volume + 1 }} went to
            the print dialog.
            <template #actions>
              <AppButton small @click="print(printed.volume)">Print it again</AppButton>
              <AppButton
                v-if="printed.volume + 1 < printed.volumes"
                small
                variant="primary"
                @click="print(printed.volume + 1)"
              >
                Print part {{ printed.volume + 2 }}
              </AppButton>
            </template>
          </NoticeBox>
        </div>
        <template v-if="shown !== undefined">
          <DocumentPreview
            v-if="shown"
            :first="shown.first"
            :lay-out="shown.layOut"
            :unit="asSlips ? 'Set' : screen.listed.unit"
          >
            <CheckBox
              v-if="screen.listed.onDisplay && screen.has?.names"
              label="Names on door lists and labels"
              :model-value="screen.choices.names ?? false"
              @update:model-value="screen.choose({ names: $event })"
            />
            <CheckBox
              v-if="needsOwnSheets(screen.listed)"
              label="Blank backs"
              title="Keeps each person’s pages on sheets of their own. Untick it only if your printer prints on one side."
              :model-value="hasBlankBacks"
              @update:model-value="screen.choose({ oneSided: !$event })"
            />
            <SegmentedControl
              label="Paper"
              :options="PAPERS"
              :model-value="screen.choices.paper ?? store.institution.paper"
              @update:model-value="screen.choose({ paper: $event })"
            />
          </DocumentPreview>
          <EmptyState v-else :icon="FileX" title="Nothing in this document">{{ whyEmpty }}</EmptyState>
        </template>
      </div>
    </div>
  </PageView>
</template>

<style scoped>
.timetable {
  max-width: 280px;
}
.panes {
  display: flex;
  flex: 1;
  min-height: 0;
}
.document {
  display: flex;
  flex-direction: column;
}
.options {
  --gap: var(--space-2);
  flex: none;
  padding: var(--space-3) var(--space-4);
  border-bottom: 1px solid var(--border);
}
h2,
.offer {
  white-space: nowrap;
}
</style>
