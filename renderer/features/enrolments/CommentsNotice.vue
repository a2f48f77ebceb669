<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { unapprovedOf, withApproved } from '../../../shared/dataset-edits/comments';
import { listed } from '../../../shared/format/words';
import { AppButton, CheckBox, format, matching, ModalDialog, NoticeBox, SearchBox } from '../../ui';
import { useDataset } from '../dataset/store';

// Offers the free text that imports brought, for the officer to choose what invigilators see.
const MOST_SHOWN = 200;

const store = useDataset();
const isOpen = ref(false);
const query = ref('');
const ticked = reactive(new Set<string>());

const waiting = computed(() =>
  store.dataset.students.flatMap((student) => unapprovedOf(student).map((phrase) => ({ phrase, id: student.id }))),
);
const students = computed(() => new Set(waiting.value.map(({ id }) => id)).size);
/** The commonest first, since those are needs such as a seat by the door. */
const phrases = computed(() =>
  Array.from(
    Map.groupBy(waiting.value, ({ phrase }) => phrase),
    ([phrase, own]) => ({ phrase, ids: own.map(({ id }) => id) }),
  ).sort((a, b) => b.ids.length - a.ids.length),
);
const found = computed(() => matching(phrases.value, query.value, ({ phrase, ids }) => `${phrase} ${ids.join(' ')}`));

function open(): void {
  ticked.clear();
  [query.value, isOpen.value] = ['', true];
}

function approve(): void {
  const { students } = withApproved(store.dataset, ticked);
  void store.update(`Approve ${format.plural(ticked.size, 'comment')} for invigilators`, { students });
  isOpen.value = false;
}
</script>

<template>
  <NoticeBox v-if="students > 0">
    Imported comments on {{ format.plural(students, 'student') }} stay in the office. Invigilators see only those that
    you approve.
    <template #actions><AppButton small @click="open">Review comments…</AppButton></template>
    <ModalDialog
      v-model:open="isOpen"
      title="Comments from imports"
      description="Tick what invigilators need to know, such as a seat by the door. It joins the student’s note on cover sheets. Leave a diagnosis unticked."
      submit-label="Approve"
      :submit-disabled="ticked.size === 0"
      @submit="approve"
    >
      <SearchBox v-if="phrases.length > 10" v-model="query" label="Search words or ID" />
      <CheckBox
        v-for="{ phrase, ids } in found.slice(0, MOST_SHOWN)"
        :key="phrase"
        :hint="listed(ids, 'and', 4)"
        :model-value="ticked.has(phrase)"
        @update:model-value="$event ? ticked.add(phrase) : ticked.delete(phrase)"
      >
        <bdi>{{ phrase }}</bdi>
      </CheckBox>
      <p v-if="found.length > MOST_SHOWN" class="muted">
        Search for any of the other {{ format.count(found.length - MOST_SHOWN) }}.
      </p>
    </ModalDialog>
  </NoticeBox>
</template>
