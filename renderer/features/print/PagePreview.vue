<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue';
import { FOOTER_POINTS, MARGINS } from '../../../shared/reports/html/pages';
import type { PreviewPiece } from '../../analysis/analyses';
import { frameSize, pagesIn, pixels, PIXELS_PER_MILLIMETRE } from './frame';

// One page of one part.
const props = defineProps<{ piece: PreviewPiece; page: number; number: string }>();
const emit = defineEmits<{ laidOut: [pages: number] }>();

const GUTTER = 40;
const OPENING_ROWS = 70;
const PAUSE_MS = 120;

const desk = useTemplateRef('desk');
const frame = useTemplateRef('frame');
const deskWidth = ref(800);

const size = computed(() => props.piece.size);
const scale = computed(() => Math.min(1, (deskWidth.value - GUTTER) / (size.value.width * PIXELS_PER_MILLIMETRE)));
const html = computed(() => props.piece.html);
/** Enough rows to fill the first page. The rest follow once it is on screen. */
const opening = computed(() => html.value.split('</tr>', OPENING_ROWS).join('</tr>'));
const styles = computed(() => {
  const { width, height } = size.value;
  const { top, side } = MARGINS;
  return {
    holder: { width: pixels(width * scale.value), height: pixels(height * scale.value) },
    paper: {
      width: pixels(width),
      height: pixels(height),
      padding: `${pixels(top)} ${pixels(side)} 0`,
      scale: scale.value,
    },
    frame: frameSize(size.value),
    footer: { fontSize: `${FOOTER_POINTS}pt` },
  };
});

let pause: number | undefined;

function flow(): HTMLElement | null | undefined {
  return frame.value?.contentDocument?.querySelector('main');
}

function turn(): void {
  flow()?.style.setProperty('translate', `${-100 * props.page}vw`);
}

function count(): void {
  const main = flow();
  if (!main) return;
  emit('laidOut', pagesIn(main));
  turn();
}

function finish(): void {
  if (opening.value === html.value) return count();
  pause = window.setTimeout(() => {
    flow()?.replaceWith(new DOMParser().parseFromString(html.value, 'text/html').querySelector('main')!);
    count();
  }, PAUSE_MS);
}

watch(
  () => props.page,
  () => {
    turn();
    desk.value?.scrollTo(0, 0);
  },
);
watch(
  [opening, html, () => props.piece],
  ([now], [before]) => {
    clearTimeout(pause);
    desk.value?.scrollTo(0, 0);
    // The frame does not load again for the same opening.
    if (now === before) finish();
  },
  { flush: 'post' },
);
const observer = new ResizeObserver(([{ contentRect }]) => (deskWidth.value = contentRect.width));
onMounted(() => observer.observe(desk.value!));
onUnmounted(() => observer.disconnect());
</script>

<template>
  <div ref="desk" class="desk" role="region" aria-label="Preview" tabindex="0">
    <div class="holder" :style="styles.holder">
      <div class="paper" :style="styles.paper">
        <iframe
          ref="frame"
          title="Page preview"
          sandbox="allow-same-origin"
          tabindex="-1"
          :srcdoc="opening"
          :style="styles.frame"
          @load="finish"
        />
        <div class="foot row" :style="styles.footer">
          <span class="grow">{{ piece.footer }}</span>
          <span>{{ number }}</span>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.desk {
  flex: 1;
  min-height: 0;
  padding-block: 20px;
  overflow: hidden scroll;
  outline-offset: -2px;
  background: var(--canvas);
}
.holder {
  margin: auto;
  overflow: clip;
  box-shadow:
    0 0 0 1px var(--border),
    var(--shadow-small);
}
/* Paper is white in either theme. */
.paper {
  display: flex;
  flex-direction: column;
  transform-origin: 0 0;
  background: #fff;
  color: #444;
  color-scheme: light;
}
iframe {
  flex: none;
  border: 0;
}
.foot {
  flex: 1;
  font-family: Helvetica, Arial, sans-serif;
}
</style>
