<script setup lang="ts">
import { namedStudentsOf } from '../../../shared/model/named-students';
import type { Rule } from '../../../shared/model/rule';
import { type Blank, filledIn, forWhom, partsOf, valueOf } from '../../../shared/rules/sentences';
import { ClockInput, NumberInput } from '../../ui';
import { useDataset } from '../dataset/store';

// Numbers and times are typed in place. A list is a button when there is an `open` listener to edit it.
defineProps<{ onOpen?: () => unknown }>();
const rule = defineModel<Rule>({ required: true });
const store = useDataset();

function fill({ field }: Blank, value: string | number | undefined): void {
  rule.value = { ...rule.value, [field]: value };
}

function boundsOf({ type }: Blank): Record<string, number> {
  if (type === 'hours') return { min: 0.25, max: 1000, step: 0.25 };
  return { min: 1, max: rule.value.kind === 'max-seats-per-period' ? 1_000_000 : 1000 };
}
</script>

<template>
  <p class="sentence">
    <template v-for="(part, index) in partsOf(rule)" :key="index">
      <template v-if="typeof part === 'string'">{{ part }}</template>
      <ClockInput
        v-else-if="part.type === 'time'"
        type="time"
        :aria-label="part.label"
        :model-value="String(valueOf(rule, part.field))"
        @update:model-value="fill(part, $event)"
      />
      <NumberInput
        v-else-if="part.type === 'count' || part.type === 'hours'"
        required
        v-bind="boundsOf(part)"
        :aria-label="part.label"
        :model-value="Number(valueOf(rule, part.field))"
        @update:model-value="fill(part, $event)"
      />
      <button
        v-else-if="onOpen"
        type="button"
        class="list"
        :title="`Change the ${part.label.toLowerCase()}`"
        @click="onOpen"
      >
        {{ filledIn(store.data, part, valueOf(rule, part.field)) }}
      </button>
      <span v-else class="list truncate">{{ filledIn(store.data, part, valueOf(rule, part.field)) }}</span>
    </template>
    <template v-if="onOpen && namedStudentsOf(rule)"
      >{{ ', '
      }}<button type="button" class="list" title="Change the students" @click="onOpen">
        {{ forWhom(rule) }}
      </button></template
    >
  </p>
</template>

<style scoped>
.clock {
  width: 84px;
}
.sentence {
  line-height: 30px;
}
.sentence :deep(input) {
  height: 26px;
  font-weight: 550;
}
input[type='number'] {
  min-width: 54px;
  padding-right: 0;
  field-sizing: content;
}
.list {
  padding: 3px 7px;
  border-radius: var(--radius);
  background: var(--accent-soft);
  color: var(--accent-text);
  font-weight: 550;
  line-height: 20px;
  box-decoration-break: clone;
}
/* Of a fixed height, so that the fields below stay still while a list is being chosen. */
span.list {
  display: inline-block;
  max-width: 170px;
  vertical-align: middle;
}
button.list:hover {
  text-decoration: underline;
}
</style>
