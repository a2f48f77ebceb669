<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, ref, shallowReactive, watch } from 'vue';
import { sum } from '../../../shared/model/sum';
import { useAnalysis } from '../../analysis';
import type { PreviewPiece } from '../../analysis/analyses';
import { format, IconButton, NumberInput } from '../../ui';
import PagePreview from './PagePreview.vue';
import type { LayOut } from './store';

// Only the part on show is made and laid out, so a document of any length opens at once.
const props = defineProps<{ first: PreviewPiece; layOut: LayOut; unit?: string }>();

const part = ref(0);
const piece = ref(0);
/** -1 stands for the last, until the pages have been counted. */
const page = ref(0);
/** The pages in each piece of each part that has been shown. */
const counts = shallowReactive(new Map<number, number[]>());

const laid = useAnalysis(
  computed(() => (part.value + piece.value > 0 ? { part: part.value, piece: piece.value } : undefined)),
  (input) => props.layOut(input.part, input.piece),
);
const shown = computed(() => laid.value?.output ?? props.first);
const parts = computed(() => props.first.parts);
const pieces = computed(() => shown.value.pieces);
const pages = computed(() => counts.get(part.value)?.[piece.value] ?? 0);
const pageInPart = computed(
  () => sum(counts.get(part.value)?.slice(0, piece.value) ?? []) + Math.max(0, page.value) + 1,
);
const isFirst = computed(() => part.value === 0 && piece.value === 0 && page.value === 0);
const isLastPiece = computed(() => piece.value === pieces.value - 1);
const isLast = computed(() => part.value === parts.value - 1 && isLastPiece.value && page.value >= pages.value - 1);
const position = computed(() => {
  const total = pieces.value === 1 && pages.value > 0 ? ` of ${format.count(pages.value)}` : '';
  return `Page ${format.count(pageInPart.value)}${total}`;
});

function show(nextPart: number, nextPiece: number = 0, nextPage: number = 0): void {
  [part.value, piece.value, page.value] = [nextPart, nextPiece, nextPage];
}

function laidOut(count: number): void {
  counts.set(part.value, Object.assign([...(counts.get(part.value) ?? [])], { [piece.value]: count }));
  if (page.value < 0 || page.value >= count) page.value = count - 1;
}

function forward(): void {
  if (isLast.value || pages.value === 0) return;
  if (page.value < pages.value - 1) page.value++;
  else if (isLastPiece.value) show(part.value + 1);
  else show(part.value, piece.value + 1);
}

function back(): void {
  if (isFirst.value) return;
  if (page.value > 0) page.value--;
  else if (piece.value > 0) show(part.value, piece.value - 1, -1);
  else show(part.value - 1, 0, -1);
}

watch(
  () => props.first,
  () => {
    counts.clear();
    show(0);
  },
);
</script>

<template>
  <PagePreview
    :piece="shown"
    :page="Math.max(0, page)"
    :number="parts === 1 ? position : ''"
    @laid-out="laidOut"
    @keydown.left="back"
    @keydown.right="forward"
  />
  <div class="pager row">
    <IconButton :icon="ChevronLeft" label="Previous page" :disabled="isFirst" @click="back" />
    <IconButton :icon="ChevronRight" label="Next page" :disabled="isLast" @click="forward" />
    <label v-if="parts > 1" class="row figure">
      {{ unit }}
      <NumberInput :model-value="part + 1" required min="1" :max="parts" @update:model-value="show($event! - 1)" />
      of {{ format.count(parts) }}
    </label>
    <span class="grow muted figure" role="status">{{ parts > 1 && pages <= 1 && pieces === 1 ? '' : position }}</span>
    <slot />
  </div>
</template>

<style scoped>
.pager {
  flex: none;
  padding: var(--space-2) var(--space-4) var(--space-2) var(--space-2);
  border-top: 1px solid var(--border);
  white-space: nowrap;
}
.pager label + span {
  margin-left: var(--space-2);
}
.pager :deep(input[type='number']) {
  width: 76px;
}
</style>
