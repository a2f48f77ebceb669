<script setup lang="ts">
import { computed, ref } from 'vue';
import { nearest } from '../../../shared/format/search';
import type { Rule } from '../../../shared/model/rule';
import { filledIn, partsOf, RULE_FORMS, valueOf } from '../../../shared/rules/sentences';
import { ModalDialog, SearchBox } from '../../ui';
import { useDataset } from '../dataset/store';
import { fittedTo } from './edits';
import { adviceFor, SEARCH_WORDS } from './search-words';

const emit = defineEmits<{ choose: [rule: Rule]; close: [] }>();
const store = useDataset();
const query = ref('');

const STAND_INS: Partial<Record<string, string>> = {
  exams: 'These exams',
  times: 'these dates or periods',
  rooms: 'these rooms',
};

const hasLayouts = store.data.rooms.some(({ layout }) => layout);
const offered = RULE_FORMS.filter(({ example }) => hasLayouts || example.kind !== 'alternate-papers');
const fitted = offered.map(({ group, example }) => ({ group, example: fittedTo(store.data, example) }));
const choices = fitted.map(({ group, example }) => ({
  group,
  example,
  parts: partsOf(example).map((part) => {
    if (typeof part === 'string') return { text: part, isBlank: false };
    const value = valueOf(example, part.field);
    return { text: (Array.isArray(value) && STAND_INS[part.type]) || filledIn(store.data, part, value), isBlank: true };
  }),
}));
const groups = computed(() =>
  Map.groupBy(
    nearest(
      choices,
      query.value,
      ({ parts, example }) => `${parts.map(({ text }) => text).join('')} ${SEARCH_WORDS[example.kind]}`,
    ),
    ({ group }) => group,
  ),
);

function chooseOnly(): void {
  const found = [...groups.value.values()].flat();
  if (found.length === 1) emit('choose', found[0].example);
}
</script>

<template>
  <ModalDialog
    open
    size="large"
    title="Add a rule"
    description="Choose the sentence nearest to your policy. You fill in its blanks next."
    @update:open="emit('close')"
  >
    <SearchBox v-model="query" label="Search kinds of rule" @keydown.enter.prevent="chooseOnly" />
    <div class="groups">
      <section v-for="[group, members] in groups" :key="group">
        <h3 class="muted small">{{ group }}</h3>
        <button
          v-for="{ example, parts } in members"
          :key="example.kind"
          type="button"
          @click="emit('choose', example)"
        >
          <span v-for="({ text, isBlank }, index) in parts" :key="index" :class="{ blank: isBlank }">{{ text }}</span>
        </button>
      </section>
    </div>
    <p v-for="advice in adviceFor(query)" :key="advice" class="muted">{{ advice }}</p>
    <p v-if="groups.size === 0" class="muted">No kind of rule has those words.</p>
  </ModalDialog>
</template>

<style scoped>
.groups {
  margin-inline: calc(-1 * var(--space-2));
  columns: 2;
}
section {
  padding-bottom: var(--space-2);
  break-inside: avoid;
}
h3,
button {
  padding: 3px var(--space-2);
}
button {
  display: block;
  width: 100%;
  border-radius: var(--radius);
  outline-offset: -2px;
}
button:hover {
  background: var(--hover);
}
.blank {
  color: var(--accent-text);
  font-weight: 600;
}
</style>
