<script setup lang="ts">
import { computed } from 'vue';
import { parseCombination } from '../../../shared/model/combination';
import { type ExplainedLine, explainCombination } from '../../../shared/model/combination-words';
import { messageOf } from '../../ui';

const props = defineProps<{ combination: string }>();
const lines = computed((): ExplainedLine[] => {
  try {
    return explainCombination(parseCombination(props.combination));
  } catch (error) {
    // One from a colleague's file may be anything.
    return [{ depth: 0, text: messageOf(error) }];
  }
});
</script>

<template>
  <span class="lines">
    <span
      v-for="(line, index) in lines"
      :key="index"
      :class="{ muted: !line.text.endsWith(':') }"
      :style="{ paddingLeft: `${line.depth * 16}px` }"
      >{{ line.text }}
    </span>
  </span>
</template>

<style scoped>
.lines {
  display: flex;
  flex-direction: column;
  min-width: 0;
}
</style>
