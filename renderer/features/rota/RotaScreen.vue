<script setup lang="ts">
import { ClipboardList, Pencil, Printer, Send, Sparkles } from '@lucide/vue';
import { computed, onUnmounted, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import { listed } from '../../../shared/format/words';
import { withoutFilters } from '../../../shared/reports/choices';
import { loadsOf } from '../../../shared/rota/loads';
import {
  AppButton,
  EmptyState,
  format,
  matching,
  ModalDialog,
  NoticeBox,
  PageView,
  ProgressBar,
  SearchBox,
} from '../../ui';
import { useDataset } from '../dataset/store';
import { usePrint } from '../print/store';
import { duplicate, publish } from '../timetable/actions';
import NoTimetable from '../timetable/NoTimetable.vue';
import { useTimetable } from '../timetable/store';
import TimetableChooser from '../timetable/TimetableChooser.vue';
import DutyPanel from './DutyPanel.vue';
import LoadPanel from './LoadPanel.vue';
import RotaGrid from './RotaGrid.vue';
import RotaNotices from './RotaNotices.vue';
import StaffNotices from './StaffNotices.vue';
import { useRota } from './store';

const [store, current, rota, router] = [useDataset(), useTimetable(), useRota(), useRouter()];
const query = ref('');

const loads = computed(() => loadsOf(current.timetable));
const rows = computed(() => matching(loads.value, query.value, ({ staff }) => `${staff.id} ${staff.name ?? ''}`));
const load = computed(() => loads.value.find(({ staff }) => staff.id === rota.chosen.person));
const filled = computed(() => rota.duties.filter(({ staff }) => staff).length);
const hasStaff = computed(() => !!store.dataset.staff?.length);
/** Of those to be told, the ones who are no longer on the staff have no slip. */
const told = computed(() => {
  const ids = new Set([...loads.value, ...rota.duties].map(({ staff }) => staff?.id));
  const people = rota.listed?.notices.map(({ staff }) => staff) ?? [];
  const { stay = [], gone = [] } = Object.groupBy(people, ({ id }) => (ids.has(id) ? 'stay' : 'gone'));
  return { stay, gone };
});

function printSlips(): unknown {
  const print = usePrint();
  print.documentId = 'dutySlips';
  print.choices = { ...withoutFilters(print.choices), staff: told.value.stay.map(({ id }) => id) };
  return router.push(store.pathTo('print'));
}

watch(() => store.timetableId, current.openChosen, { immediate: true });
rota.isShown = true;
onUnmounted(() => {
  [rota.isShown, rota.chosen, rota.listed] = [false, {}, undefined];
  current.opened = null;
});
</script>

<template>
  <PageView title="Rota" :description="current.summary && !current.editable ? 'Published with its timetable' : ''" fill>
    <template v-if="store.chosenTimetable" #actions>
      <TimetableChooser />
      <template v-if="current.summary && rota.isMade">
        <AppButton :icon="Printer" :to="store.pathTo('print?document=dutyChart')">Print</AppButton>
        <template v-if="current.editable">
          <AppButton :icon="Sparkles" :disabled="rota.working" @click="rota.make('anew')">Make anew…</AppButton>
          <AppButton variant="primary" :icon="Send" :disabled="rota.working" @click="publish(current.summary, router)"
            >Publish…</AppButton
          >
        </template>
        <AppButton v-else variant="primary" :icon="Pencil" @click="duplicate(current.summary)">Edit a copy</AppButton>
      </template>
    </template>
    <template v-if="current.summary && rota.isMade" #toolbar>
      <SearchBox v-model="query" label="Search name or id" />
      <AppButton v-if="rota.toTell?.notices.length" variant="ghost" @click="rota.listed = rota.toTell">
        {{ format.plural(rota.toTell.notices.length, 'person', 'people') }} to tell since {{ rota.toTell.since }}…
      </AppButton>
      <p v-else class="muted small">★ chief, ✎ reader or scribe, ↳ stays on, • pinned; shaded if unavailable</p>
      <p class="tally" role="status">
        {{ format.count(filled) }} of {{ format.plural(rota.duties.length, 'duty', 'duties') }} filled{{
          current.editable ? '' : ' when published'
        }}
      </p>
    </template>

    <NoTimetable v-if="!store.chosenTimetable" />
    <ProgressBar
      v-else-if="!current.summary || rota.working"
      class="waiting"
      :label="rota.working ? 'Making the rota' : 'Opening the timetable'"
      :value="null"
    />
    <template v-else>
      <RotaNotices />
      <RotaGrid v-if="rota.isMade" :loads="rows" />
      <EmptyState v-else :icon="ClipboardList" title="This timetable has no rota yet">
        It needs {{ format.plural(rota.duties.length, 'duty', 'duties') }}, and you have
        {{ format.plural(store.dataset.staff?.length ?? 0, 'person', 'people') }} on the staff.
        {{
          current.editable ? '' : 'A published version never changes, so the rota is made in a copy, to publish next.'
        }}
        <template #actions>
          <AppButton
            v-if="hasStaff"
            variant="primary"
            :icon="Sparkles"
            :disabled="rota.duties.length === 0"
            @click="rota.make('anew')"
            >Make the rota</AppButton
          >
          <AppButton :to="store.pathTo('staff')">Go to Staff</AppButton>
        </template>
      </EmptyState>
    </template>
    <ModalDialog
      v-if="rota.listed"
      open
      size="large"
      :title="
        rota.listed.notices.length
          ? `${format.plural(rota.listed.notices.length, 'person', 'people')} must be told`
          : 'Nobody’s duties have changed'
      "
      :description="`Since ${rota.listed.since}.`"
      @update:open="rota.listed = undefined"
    >
      <NoticeBox v-if="rota.problems.length" tone="warning">The rota still has {{ rota.faults }}.</NoticeBox>
      <StaffNotices v-if="rota.listed.notices.length" :notices="rota.listed.notices" />
      <template v-if="rota.listed.notices.length" #footer>
        <p v-if="told.gone.length" class="grow">
          No longer on the staff, so without a slip: {{ listed(told.gone.map(rota.nameOf), 'and', 5) }}.
        </p>
        <AppButton v-if="told.stay.length" :icon="Printer" @click="printSlips">Print their slips</AppButton>
        <AppButton v-if="rota.listed.isUnpublished" variant="primary" @click="rota.markTold"
          >They have been told</AppButton
        >
      </template>
    </ModalDialog>

    <template v-if="current.summary && rota.isMade" #aside>
      <DutyPanel v-if="rota.duty" :key="JSON.stringify(rota.chosen)" :duty="rota.duty" @close="rota.chosen = {}" />
      <LoadPanel v-else-if="load" :key="load.staff.id" :load @close="rota.chosen = {}" />
    </template>
  </PageView>
</template>

<style scoped>
.waiting {
  margin: var(--space-6);
}
</style>
