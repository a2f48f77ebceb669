<script setup lang="ts">
import type { ImportPreview, ValueChange } from '../../../shared/contract/importing';
import { CheckBox, type Column, format, StatusBadge, VirtualTable } from '../../ui';
import ShortTable from './ShortTable.vue';

const OUTCOMES = { edited: 'Your edit stays', blank: 'Stays' };
const outcomeOf = ({ kept }: ValueChange): string => (kept ? OUTCOMES[kept] : 'Changed');
const TEXTS: [key: string, label: string, text: (change: ValueChange) => string][] = [
  ['of', 'For', ({ of }) => of],
  ['field', 'Value', ({ field }) => field],
  ['was', 'Now', ({ was }) => was || '(none)'],
  ['inFile', 'In the file', ({ inFile, kept }) => inFile || (kept === 'blank' ? '(empty)' : '(none)')],
  ['outcome', 'Outcome', outcomeOf],
];
const COLUMNS = TEXTS.map(([key, label, text]): Column<ValueChange> => ({ key, label, text, sortBy: text }));

defineProps<{ values: ImportPreview['values'] }>();
const overrule = defineModel<boolean>('overrule', { required: true });
</script>

<template>
  <section class="stack">
    <h2>
      {{ format.plural(values.changed, 'value') }} changed<template v-if="values.kept > 0"
        >, {{ format.count(values.kept) }} kept though the file differs</template
      >
    </h2>
    <CheckBox
      v-if="overrule || values.listed.some(({ kept }) => kept === 'edited')"
      v-model="overrule"
      label="Use the file’s values in place of my edits"
    />
    <ShortTable :listed="values.listed.length" :total="values.changed + values.kept">
      <VirtualTable label="Values that differ" :rows="values.listed" :columns="COLUMNS">
        <template #outcome="{ row }"
          ><StatusBadge :tone="row.kept ? 'warning' : 'success'">{{ outcomeOf(row) }}</StatusBadge></template
        >
      </VirtualTable>
    </ShortTable>
  </section>
</template>
