<script setup lang="ts">
import { ArrowLeft, ScrollText } from '@lucide/vue';
import { computed, watchPostEffect } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { call } from '../../api';
import { AppButton, AppFrame } from '../../ui';
import { htmlOf, PAGES } from './pages';

const route = useRoute();
const page = computed(() => PAGES.find(({ name }) => name === route.params.page) ?? PAGES[0]);
const html = computed(() => htmlOf(page.value));
const { back } = useRouter().options.history.state;
const origin = typeof back === 'string' && !back.startsWith('/help') ? back : '/';

watchPostEffect(() => {
  document.title = `${page.value.title} · Sittings`;
  const heading = route.hash ? document.getElementById(route.hash.slice(1)) : null;
  if (heading) heading.scrollIntoView();
  else document.querySelector('main')?.scrollTo(0, 0);
});
</script>

<template>
  <AppFrame>
    <template #actions
      ><AppButton variant="ghost" :icon="ScrollText" title="It holds no student data" @click="call('log.save', {})"
        >Save the log</AppButton
      >
      <AppButton variant="ghost" :icon="ArrowLeft" :to="origin">Back to your work</AppButton></template
    >
    <div class="help">
      <nav class="stack tight" aria-label="Help pages">
        <RouterLink
          v-for="each in PAGES"
          :key="each.name"
          :to="`/help/${each.name}`"
          :class="{ current: each === page }"
          >{{ each.title }}</RouterLink
        >
      </nav>
      <!-- eslint-disable-next-line vue/no-v-html -- Our own pages, fixed when the app is built. -->
      <article class="grow" v-html="html" />
    </div>
  </AppFrame>
</template>

<style scoped>
.help {
  display: flex;
  align-items: flex-start;
  gap: 40px;
  max-width: 1040px;
  margin: 0 auto;
  padding: var(--space-6) var(--space-5);
}
nav {
  position: sticky;
  top: var(--space-6);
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
  font-size: 14px;
  line-height: 1.6;
}
article :deep(> *) {
  margin-bottom: var(--space-3);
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
