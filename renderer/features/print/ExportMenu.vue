<script setup lang="ts">
import { CalendarDays, ChevronDown, FileSpreadsheet, FileText, FolderArchive, Globe, Mail } from '@lucide/vue';
import { type Component, computed, ref } from 'vue';
import { useRoute } from 'vue-router';
import type { Output } from '../../../shared/contract/printing';
import { ActionMenu, AppButton, type MenuItem } from '../../ui';
import MailDialog from './MailDialog.vue';
import { usePrint } from './store';

defineProps<{ disabled: boolean }>();
const emit = defineEmits<{ save: [output: Output] }>();
const screen = usePrint();
const isMailing = ref('mail' in useRoute().query);

function item(label: string, icon: Component, output: Output, rest: Partial<MenuItem> = {}): MenuItem {
  return { label, icon, run: () => emit('save', output), ...rest };
}

function calendars(kind: 'studentCalendars' | 'staffCalendars', filtered: string): MenuItem[] {
  const undated = { disabled: !screen.has?.dates };
  const since = screen.earlierVersions.find(({ id }) => id === screen.earlierId);
  const [each, all] = kind === 'staffCalendars' ? ['of the staff', 'staff'] : ['student', 'students'];
  const changed = `Calendars of ${all} with changes since version ${since?.version}${filtered}`;
  return [
    item(`A calendar for each ${each}${filtered}`, CalendarDays, { kind }, undated),
    ...(since ? [item(changed, CalendarDays, { kind, changedOnly: true }, undated)] : []),
  ];
}

const items = computed(() => {
  const { documentId: document, has, choices } = screen;
  const empty = { disabled: !screen.document };
  const undated = { disabled: !has?.dates };
  const { from, to, department, room, students, staff } = choices;
  const staffFiltered = (from ?? to ?? room ?? staff?.[0]) === undefined ? '' : ', as filtered';
  const filtered = (from ?? to ?? department ?? room ?? students?.[0]) === undefined ? '' : ', as filtered';
  return [
    item('This document for Excel', FileSpreadsheet, { kind: 'documentWorkbook', document }, empty),
    item('This document as CSV', FileText, { kind: 'documentCsv', document }, empty),
    item('Whole timetable for Excel', FileSpreadsheet, { kind: 'workbook' }, { separated: true }),
    item('Timetable as CSV', FileText, { kind: 'examCsv' }),
    item('Seats as CSV', FileText, { kind: 'seatCsv' }),
    ...(screen.hasRota ? [item('Duties as CSV', FileText, { kind: 'dutyCsv' })] : []),
    item(`Searchable web page${filtered}`, Globe, { kind: 'webPage' }, { separated: true }),
    item(`Calendar of exams${filtered}`, CalendarDays, { kind: 'calendar' }, undated),
    ...calendars('studentCalendars', filtered),
    ...(screen.hasRota ? calendars('staffCalendars', staffFiltered) : []),
    { label: `E-mails to students${filtered}…`, icon: Mail, run: (): void => void (isMailing.value = true) },
    item('Export everything', FolderArchive, { kind: 'everything' }, { separated: true }),
  ];
});
</script>

<template>
  <ActionMenu label="Export" :items>
    <AppButton :disabled>Export<ChevronDown /></AppButton>
  </ActionMenu>
  <MailDialog v-if="isMailing" @save="emit('save', $event)" @close="isMailing = false" />
</template>
