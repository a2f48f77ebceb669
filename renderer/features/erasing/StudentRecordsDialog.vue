<script setup lang="ts">
import { Printer, Search } from '@lucide/vue';
import { computed, onMounted, ref, shallowRef } from 'vue';
import { type DoubtfulText, holdingsOfOnePerson, type StudentSearch } from '../../../shared/model/erasure';
import { call } from '../../api';
import {
  AppButton,
  attempt,
  CheckBox,
  FormField,
  inform,
  ModalDialog,
  NoticeBox,
  ItemPicker,
  type Option,
  TextInput,
} from '../../ui';
import { afterwards, placesOf, unreadableWarning } from './wording';

// Finds all that is held about one student, to print it or to erase it.
const props = defineProps<{
  institutionId: number;
  /** The dataset that is open, if one is. */
  datasetId?: number;
  studentId?: string;
  /** Students who are on record though no list shows them, to choose from. */
  absent?: Option<string>[];
}>();
const emit = defineEmits<{ close: []; erased: [] }>();

const typed = ref(props.studentId ?? '');
const found = shallowRef<StudentSearch & { studentId: string }>();
const ticked = ref<Record<string, boolean>>({});
const busy = ref<'finding' | 'printing' | 'checking' | 'erasing'>();
const isConfirming = ref(false);
const isSure = ref(false);
const doubtful = ref<(DoubtfulText & { isTheirs: boolean })[]>([]);

/** Only while the field still has the id that was looked for. */
const shown = computed(() => (found.value?.studentId === typed.value.trim() ? found.value : undefined));
const chosen = computed(() => shown.value?.holdings.filter(({ key }) => ticked.value[key]) ?? []);
const request = computed(() => ({ studentId: typed.value, holdings: chosen.value.map(({ key }) => key) }));

async function whileBusy(doing: typeof busy.value, work: () => Promise<unknown>): Promise<void> {
  if (busy.value) return;
  busy.value = doing;
  await attempt(work);
  busy.value = undefined;
}

async function find(): Promise<void> {
  const studentId = typed.value.trim();
  if (!studentId) return;
  await whileBusy('finding', async () => {
    const search = await call('erasing.findStudent', { studentId });
    const from = { id: props.datasetId, institutionId: props.institutionId };
    ticked.value = Object.fromEntries(
      holdingsOfOnePerson(search.holdings, studentId, from).map(({ key }) => [key, true]),
    );
    found.value = { ...search, studentId };
  });
}

function findId(id: string): Promise<void> {
  typed.value = id;
  return find();
}

function print(): Promise<void> {
  return whileBusy('printing', () => call('erasing.printStudent', request.value));
}

function askToErase(): Promise<void> {
  return whileBusy('checking', async () => {
    const texts = await call('erasing.findDoubtfulTexts', request.value);
    doubtful.value = texts.map((each) => ({ ...each, isTheirs: false }));
    [isConfirming.value, isSure.value] = [true, false];
  });
}

function erase(): Promise<void> {
  return whileBusy('erasing', async () => {
    const left = shown.value!.holdings.length - chosen.value.length;
    const confirmed = doubtful.value.flatMap(({ text, isTheirs }) => (isTheirs ? text : []));
    const deleted = await call('erasing.eraseStudent', { ...request.value, confirmed }).finally(() => emit('erased'));
    emit('close');
    const lines = [
      ...(left > 0 ? ['The ID is still in the datasets that were not ticked.'] : []),
      ...afterwards(deleted),
      'Importing a file that still has the student brings them back.',
    ];
    void inform({ title: 'The student is erased', lines });
  });
}

onMounted(find);
</script>

<template>
  <ModalDialog
    v-if="isConfirming && shown"
    open
    danger
    :title="`Erase student ${chosen[0].ids[0]} for good?`"
    submit-label="Erase"
    :submit-disabled="!isSure"
    :busy="busy === 'erasing'"
    @update:open="isConfirming = !!busy"
    @submit="erase"
  >
    <p>
      Their details, arrangements, notes, enrolments and seats go from all of these. Neither Undo nor a backup can bring
      them back.
    </p>
    <ul class="plain-list stack tight">
      <li v-for="each in chosen" :key="each.key">
        <strong>{{ each.dataset.name }}</strong> <bdi>{{ each.names.join(', ') }}</bdi>
        <p class="muted small">{{ placesOf(each) }}</p>
      </li>
    </ul>
    <p>
      In published versions everyone else keeps their times and seats, and the staff their duties. The names of exams,
      rooms and staff stay as they are.
    </p>
    <template v-if="doubtful.length > 0">
      <p><strong>Do these mean the student too?</strong> Tick each that does. The others stay as they are.</p>
      <CheckBox v-for="each in doubtful" :key="each.text" v-model="each.isTheirs" :hint="`Becomes: ${each.blanked}`">
        <bdi>{{ each.text }}</bdi>
      </CheckBox>
    </template>
    <NoticeBox v-for="line in unreadableWarning(shown.unreadable)" :key="line" tone="warning">{{ line }}</NoticeBox>
    <CheckBox v-model="isSure" label="I have checked that this is the right student" />
  </ModalDialog>
  <ModalDialog
    v-else
    open
    title="Print or erase a student’s records"
    description="Sittings looks in every dataset and backup, so it also finds students who have been removed."
    @update:open="emit('close')"
    @submit="find"
  >
    <ItemPicker v-if="absent?.length" label="Choose an absent student" :options="absent" @pick="findId" />
    <div class="search row">
      <FormField class="grow" label="Student ID"><TextInput v-model="typed" /></FormField>
      <AppButton type="submit" :icon="Search" :busy="busy === 'finding'">Find</AppButton>
    </div>
    <p v-if="shown?.holdings.length === 0" role="status">No dataset or readable backup has this ID.</p>
    <CheckBox v-for="each in shown?.holdings" :key="each.key" v-model="ticked[each.key]" :hint="placesOf(each)">
      <strong>{{ each.dataset.name }}</strong>
      <template v-if="each.dataset.institutionId !== institutionId"> of {{ each.dataset.institution }}</template>
      <template v-if="each.dataset.isDeleted"> (deleted)</template>: {{ each.ids[0] }}
      <bdi>{{ each.names.join(', ') }}</bdi>
    </CheckBox>
    <p v-if="shown && chosen.length < shown.holdings.length" class="muted small">
      The same ID may be another person’s. Tick only this student’s records.
    </p>
    <template #footer>
      <AppButton :icon="Printer" :disabled="chosen.length === 0" :busy="busy === 'printing'" @click="print"
        >Print all that is held</AppButton
      >
      <span class="grow" />
      <AppButton
        variant="danger"
        :disabled="chosen.length === 0 || !!busy"
        :busy="busy === 'checking'"
        @click="askToErase"
        >Erase…</AppButton
      >
    </template>
  </ModalDialog>
</template>

<style scoped>
.search {
  align-items: flex-end;
}
</style>
