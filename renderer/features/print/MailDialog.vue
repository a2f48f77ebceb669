<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Output } from '../../../shared/contract/printing';
import { useAnalysis } from '../../analysis';
import { CheckBox, format, FormField, ModalDialog, NoticeBox, type Option, SelectInput } from '../../ui';
import { usePrint } from './store';

type Kind = 'messages' | 'mailMerge';
const KINDS: Option<Kind>[] = [
  { value: 'mailMerge', label: 'A workbook for a mail merge' },
  { value: 'messages', label: 'A message for each student (.eml), to send one by one' },
];
const MOST_NAMED = 5;

const emit = defineEmits<{ save: [output: Output]; close: [] }>();
const screen = usePrint();
const kind = ref<Kind>('mailMerge');
const since = ref(screen.documentId === 'changes' ? screen.earlierId : undefined);
const withRooms = ref(true);

const audiences = computed((): Option<number | undefined>[] => [
  { value: undefined, label: 'Everyone' },
  ...screen.earlierVersions.map(({ id, version }) => ({
    value: id,
    label: `Only those whose exams changed since version ${version}`,
  })),
]);
watch(since, (id) => {
  if (id === undefined) return;
  screen.earlierId = id;
  return screen.loadEarlier();
});

const mailing = computed(() => ({ changedOnly: since.value !== undefined, withRooms: withRooms.value }));
const counting = computed(() => screen.audienceCounter(mailing.value));
const counted = useAnalysis(counting, (count) => count());
const audience = computed(() => (counted.value?.input === counting.value ? counted.value?.output : undefined));

function save(): void {
  emit('save', { kind: kind.value, ...mailing.value });
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    title="E-mails to students"
    description="Sittings sends nothing. It saves files for your own mail program."
    submit-label="Save"
    :submit-disabled="!audience?.students"
    @submit="save"
    @update:open="emit('close')"
  >
    <FormField label="Save"><SelectInput v-model="kind" :options="KINDS" /></FormField>
    <FormField v-if="audiences.length > 1" label="For"><SelectInput v-model="since" :options="audiences" /></FormField>
    <CheckBox v-if="screen.has?.rooms" v-model="withRooms" label="Give rooms and seats" />
    <p role="status">
      <template v-if="audience">
        {{ format.plural(audience.students, 'student') }} to write to.
        <span class="muted">{{ audience.narrowing }}</span>
      </template>
      <template v-else>Counting…</template>
    </p>
    <NoticeBox
      v-if="audience?.unreachable.length"
      tone="warning"
      :title="`${format.plural(audience.unreachable.length, 'student')} cannot be e-mailed`"
    >
      <ul class="plain-list">
        <li v-for="{ student, problem } in audience.unreachable.slice(0, MOST_NAMED)" :key="student.id">
          {{ student.id }} <bdi>{{ student.name }}</bdi> · {{ problem }}
        </li>
      </ul>
      The file lists every one under “No address”. Import a list with an e-mail column, or type addresses on the
      Enrolments screen.
    </NoticeBox>
  </ModalDialog>
</template>
