<script setup lang="ts">
import { ArrowLeft, ScrollText } from '@lucide/vue';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import { call } from '../../api';
import { AppButton, ModalDialog } from '../../ui';
import { htmlOf, PAGES } from './pages';

/** A page, perhaps with a heading: `guide#3-calendar`. */
const topic = defineModel<string | null>({ required: true });
const place = computed(() => (topic.value ?? '').split('#'));
const page = computed(() => PAGES.find(({ name }) => name === place.value[0]) ?? PAGES[0]);
const html = computed(() => htmlOf(page.value));
const article = useTemplateRef('article');

function follow(event: MouseEvent): void {
  const href = (event.target as Element).closest('a')?.getAttribute('href');
  if (!href) return;
  event.preventDefault();
  topic.value = href.replace('#/help/', '');
}

// The keyboard scrolls, and a screen reader reads, from the heading.
watchPostEffect(() => {
  const [, anchor] = place.value;
  const heading = article.value?.querySelector<HTMLElement>(anchor ? `[id="${anchor}"]` : 'h1');
  heading?.scrollIntoView();
  heading?.focus();
});
</script>

<template>
  <ModalDialog open size="huge" title="Help" @update:open="topic = null">
    <div class="help" @click="follow">
      <nav class="stack tight" aria-label="Help pages">
        <a v-for="each in PAGES" :key="each.name" :href="`#/help/${each.name}`" :class="{ current: each === page }">{{
          each.title
        }}</a>
      </nav>
      <!-- eslint-disable-next-line vue/no-v-html -- Our own pages, fixed when the app is built. -->
      <article ref="article" class="grow" tabindex="0" :aria-label="page.title" v-html="html" />
    </div>
    <template #footer>
      <AppButton variant="ghost" :icon="ScrollText" title="It holds no student data" @click="call('log.save', {})"
        >Save the log</AppButton
      >
      <AppButton :icon="ArrowLeft" @click="topic = null">Back to your work</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.help {
  display: flex;
  gap: var(--space-5);
  height: 84vh;
  min-height: 0;
}
nav {
  flex: none;
  width: 210px;
}
nav a {
  padding: 6px 10px;
  border-radius: var(--radius);
  color: var(--text-muted);
  text-decoration: none;
}
nav a:hover,
nav .current {
  background: var(--hover);
  color: var(--text);
}
nav .current {
  font-weight: 600;
}
article {
  padding-right: var(--space-4);
  overflow: auto;
  font-size: 14px;
  line-height: 1.6;
}
article :deep(> *) {
  margin-bottom: var(--space-3);
}
article :deep([id]) {
  outline: none;
}
article :deep(h1) {
  font-size: 26px;
}
article :deep(h2) {
  margin-top: var(--space-6);
  font-size: var(--text-title);
}
article :deep(h3) {
  margin-top: var(--space-5);
}
article :deep(li) {
  margin-bottom: var(--space-1);
}
article :deep(table) {
  width: 100%;
  border-collapse: collapse;
  font-size: var(--text-base);
}
article :deep(:is(th, td)) {
  padding: 6px var(--space-3) 6px 0;
  border-bottom: 1px solid var(--border);
  text-align: start;
  vertical-align: top;
}
article :deep(pre) {
  padding: var(--space-3);
  border-radius: var(--radius);
  background: var(--hover);
  white-space: pre-wrap;
}
</style>
