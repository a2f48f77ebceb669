<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  type Combination,
  type Heuristic,
  HEURISTICS,
  type Hierarchy,
  parseCombination,
  printCombination,
} from '../../../shared/model/combination';
import { HEURISTIC_WORDS } from '../../../shared/model/combination-words';
import { CheckBox, FormField, messageOf, ModalDialog, type Option, SelectInput, TextInput } from '../../ui';
import CombinationWords from './CombinationWords.vue';

const props = defineProps<{ from: string }>();
const emit = defineEmits<{ choose: [combination: string]; close: [] }>();

/** The notation is the one state: the controls read it and write it. */
const text = ref(props.from);
const read = computed((): { combination?: Combination; error?: string } => {
  try {
    return { combination: parseCombination(text.value) };
  } catch (error) {
    return { error: messageOf(error) };
  }
});
const hierarchy = computed(() => (read.value.combination?.kind === 'hierarchy' ? read.value.combination : null));
const primaries = computed(() => hierarchy.value?.primaries ?? []);

const labelOf = (each: Heuristic): string => `${each}: ${HEURISTIC_WORDS[each].most}`;
const optionOf = (each: Heuristic): Option<Heuristic | null> => ({ value: each, label: labelOf(each) });
const secondaries = computed(() => [
  { value: null, label: 'None: the exam listed first' },
  ...HEURISTICS.filter((each) => !primaries.value.includes(each)).map(optionOf),
]);

function write(chosen: Heuristic[], secondary: Hierarchy['secondary'] = hierarchy.value?.secondary ?? null): void {
  const kept = secondary && !chosen.includes(secondary) ? secondary : null;
  text.value = printCombination({ kind: 'hierarchy', primaries: chosen, secondary: kept });
}

const without = (heuristic: Heuristic): Heuristic[] => primaries.value.filter((each) => each !== heuristic);
</script>

<template>
  <ModalDialog
    open
    title="Build a combination"
    description="Choose what makes an exam hard to place. The hardest goes first."
    submit-label="Use it"
    :submit-disabled="!read.combination"
    @update:open="emit('close')"
    @submit="read.combination && emit('choose', printCombination(read.combination))"
  >
    <fieldset class="stack tight">
      <legend>Primary heuristics</legend>
      <CheckBox
        v-for="each in HEURISTICS"
        :key="each"
        :label="labelOf(each)"
        :title="HEURISTIC_WORDS[each].name"
        :model-value="primaries.includes(each)"
        :disabled="primaries.length === 1 && primaries[0] === each"
        @update:model-value="write($event ? [...primaries, each] : without(each))"
      />
    </fieldset>
    <div v-if="hierarchy" class="columns">
      <FormField label="Priority, when they disagree">
        <SelectInput
          :options="HEURISTICS.filter((each) => primaries.includes(each)).map(optionOf)"
          :model-value="primaries[0]"
          @update:model-value="write([$event!, ...without($event!)])"
        />
      </FormField>
      <FormField label="Secondary, for ties">
        <SelectInput
          :options="secondaries"
          :model-value="hierarchy.secondary"
          @update:model-value="write(primaries, $event)"
        />
      </FormField>
    </div>
    <FormField label="Notation" hint="You can also type rules: if SD < 3 then SD-HC else HC(LE)" :error="read.error">
      <TextInput v-model="text" />
    </FormField>
    <CombinationWords v-if="read.combination" :combination="text" />
  </ModalDialog>
</template>

<style scoped>
legend {
  margin-bottom: var(--space-1);
  font-weight: 500;
}
</style>
