<script setup lang="ts">
import { onWatcherCleanup, ref, useTemplateRef, watch } from 'vue';
import type { PreviewPiece } from '../../analysis/analyses';
import { format } from '../../ui';
import { frameSize, pagesIn } from './frame';
import type { LayOut } from './store';

// Lays the parts out unseen, one at a time. A long document is estimated from parts scattered through it.
const props = defineProps<{ first: PreviewPiece; layOut: LayOut; ownSheets: boolean }>();

const MOST_PAGES_COUNTED = 250;
const PAGES_BEFORE_ESTIMATE = 30;
/** The preview comes first. */
const PAUSE_MS = 400;
/** Its multiples scatter evenly, and fall in step with no pattern in the parts. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

const frame = useTemplateRef('frame');
const text = ref('');

function scattered(count: number): number[] {
  const place = (part: number): number => (part * GOLDEN_RATIO) % 1;
  return Array.from({ length: count }, (_, part) => part).sort((a, b) => place(a) - place(b));
}

function pagesOf({ html }: PreviewPiece, page: Document): number {
  page.documentElement.replaceWith(new DOMParser().parseFromString(html, 'text/html').documentElement);
  return pagesIn(page.querySelector('main')!);
}

function wordsFor(pages: number, isExact: boolean): string {
  return `${isExact ? '' : 'About '}${format.plural(pages, props.ownSheets ? 'sheet' : 'page')} in all`;
}

async function count(signal: AbortSignal): Promise<void> {
  const { first, layOut } = props;
  let pages = 0;
  for (const [done, part] of scattered(first.parts).entries()) {
    for (let piece = 0, pieces = 1; piece < pieces; piece++) {
      const laid = await layOut(part, piece);
      const page = frame.value?.contentDocument;
      if (signal.aborted || !laid || !page) return;
      pages += Math.ceil(pagesOf(laid, page) / (props.ownSheets ? 2 : 1));
      pieces = laid.pieces;
    }
    const isExact = done + 1 === first.parts;
    if (isExact || pages >= PAGES_BEFORE_ESTIMATE)
      text.value =
        wordsFor(Math.round((pages * first.parts) / (done + 1)), isExact) +
        (isExact || pages >= MOST_PAGES_COUNTED ? '' : ', counting…');
    if (pages >= MOST_PAGES_COUNTED) return;
  }
}

watch(
  () => props.first,
  () => {
    text.value = 'Counting pages…';
    const stop = new AbortController();
    const pause = setTimeout(() => void count(stop.signal), PAUSE_MS);
    onWatcherCleanup(() => {
      clearTimeout(pause);
      stop.abort();
    });
  },
  { immediate: true },
);
</script>

<template>
  <span class="count figure">{{ text }}</span>
  <iframe
    ref="frame"
    title="Pages being counted"
    sandbox="allow-same-origin"
    srcdoc="<!doctype html>"
    :style="frameSize(first.size)"
  />
</template>

<style scoped>
.count {
  white-space: nowrap;
}
iframe {
  position: fixed;
  top: 0;
  left: 0;
  border: 0;
  visibility: hidden;
}
</style>
