<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui';
import IconButton from './IconButton.vue';
import { attempt } from './toasts';
import type { MenuItem } from './types';

// The slot may hold a button to use in place of the three dots.
defineProps<{ label: string; items: readonly MenuItem[] }>();

let chosen: MenuItem | undefined;

/** Runs once the focus is back on the button, so that a dialog opened by the item returns it there. */
function runChosen(): void {
  const item = chosen;
  chosen = undefined;
  if (item) setTimeout(() => void attempt(item.run));
}
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child>
      <slot><IconButton :icon="Ellipsis" :label /></slot>
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent as-child align="end" :side-offset="4" :collision-padding="8" @close-auto-focus="runChosen">
        <div class="menu floating">
          <template v-for="item in items" :key="item.label">
            <DropdownMenuSeparator v-if="item.separated" as-child><hr /></DropdownMenuSeparator>
            <DropdownMenuItem as-child :disabled="item.disabled" @select="chosen = item">
              <div class="option" :class="{ danger: item.danger }">
                <component :is="item.icon" v-if="item.icon" />{{ item.label }}
              </div>
            </DropdownMenuItem>
          </template>
        </div>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style scoped>
.menu {
  min-width: 180px;
  max-height: var(--reka-dropdown-menu-content-available-height);
  overflow: auto;
}
.danger {
  color: var(--danger);
}
hr {
  margin: var(--space-1) 0;
  border: 0;
  border-top: 1px solid var(--border);
}
</style>
