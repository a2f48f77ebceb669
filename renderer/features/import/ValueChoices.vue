<script setup lang="ts">
import { computed } from 'vue';
import type { SheetPreview } from '../../../shared/contract/importing';
import type { Mapping, ValueCount } from '../../../shared/model/importing';
import { CheckBox, format, StatusBadge } from '../../ui';

const { sheet } = defineProps<{ sheet: SheetPreview }>();
const emit = defineEmits<{ change: [choices: Mapping['choices']] }>();

const groups = computed(() =>
  Map.groupBy(
    sheet.values.toSorted((a, b) => b.count - a.count),
    ({ group }) => group,
  ),
);

function choose({ group, value }: ValueCount, keep: boolean): void {
  const others = sheet.mapping.choices.filter((each) => each.group !== group || each.value !== value);
  emit('change', [...others, { group, value, keep }]);
}
</script>

<template>
  <section class="stack">
    <h2>Who sits the exam</h2>
    <fieldset v-for="[group, values] in groups" :key="group" class="stack tight">
      <legend class="muted small truncate">{{ group }}: ticked values are kept</legend>
      <div v-for="each in values" :key="each.value" class="row">
        <CheckBox
          class="grow"
          :model-value="each.keep === true"
          :label="each.value"
          @update:model-value="choose(each, $event === true)"
        />
        <StatusBadge v-if="each.keep === null" tone="warning">Unknown</StatusBadge>
        <span class="muted figure">{{ format.count(each.count) }}</span>
      </div>
    </fieldset>
  </section>
</template>

<style scoped>
h2 {
  font-size: inherit;
}
legend {
  max-width: 100%;
  margin-bottom: var(--space-1);
}
</style>
