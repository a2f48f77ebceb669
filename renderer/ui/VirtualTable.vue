<script setup lang="ts" generic="Row">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, ref, useId, useTemplateRef, watch } from 'vue';
import { sorted } from './sorting';
import type { Column } from './types';

// Fills the height that its parent gives it. With a `select` listener, the arrow keys move and Enter selects.
const props = defineProps<{
  label: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  rowKey?: (row: Row) => string | number;
  /** The key of the selected row. */
  selected?: string | number | null;
  onSelect?: (row: Row) => unknown;
  /** Shown when there are no rows. */
  empty?: string;
}>();
defineSlots<Record<string, (props: { row: Row; index: number }) => unknown>>();

const ROW_HEIGHT = 34;
const id = useId();
const scroller = useTemplateRef<HTMLElement>('scroller');
const order = ref<{ key: string; descending: boolean }>();
const cursor = ref(0);

const shown = computed(() => {
  const sortBy = props.columns.find((column) => column.key === order.value?.key)?.sortBy;
  return sortBy && order.value ? sorted(props.rows, sortBy, order.value.descending) : props.rows;
});
const virtualizer = useVirtualizer(
  computed(() => ({
    count: shown.value.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 8,
  })),
);
const visible = computed(() =>
  virtualizer.value
    .getVirtualItems()
    .filter(({ index }) => index < shown.value.length)
    .map(({ index, start }) => ({
      index,
      start,
      row: shown.value[index],
      key: props.rowKey?.(shown.value[index]) ?? index,
    })),
);
const tracks = computed(() =>
  props.columns.map(({ width = '1fr' }) => (/^[\d.]+fr$/.test(width) ? `minmax(0, ${width})` : width)).join(' '),
);
const activeId = computed(() =>
  props.onSelect && visible.value.some(({ index }) => index === cursor.value) ? `${id}-${cursor.value}` : undefined,
);

function moveTo(index: number): void {
  cursor.value = Math.max(0, Math.min(shown.value.length - 1, index));
  virtualizer.value.scrollToIndex(cursor.value);
}

function select(index: number): unknown {
  cursor.value = index;
  return index < shown.value.length && props.onSelect?.(shown.value[index]);
}

function onKey(event: KeyboardEvent): void {
  if (!props.onSelect) return;
  const steps: Partial<Record<string, number>> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 10,
    PageUp: -10,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[event.key];
  if (step) moveTo(cursor.value + step);
  else if (event.key === 'Enter' || event.key === ' ') select(cursor.value);
  else return;
  event.preventDefault();
}

function sortOn(key: string): void {
  if (order.value?.key !== key) order.value = { key, descending: false };
  else order.value = order.value.descending ? undefined : { key, descending: true };
}

function sortOf(key: string): 'ascending' | 'descending' | undefined {
  if (order.value?.key !== key) return undefined;
  return order.value.descending ? 'descending' : 'ascending';
}

watch(
  () => [props.selected, shown.value.length, scroller.value],
  () => {
    const index = props.selected == null ? -1 : shown.value.findIndex((row) => props.rowKey?.(row) === props.selected);
    if (index >= 0) moveTo(index);
    else if (cursor.value >= shown.value.length) cursor.value = 0;
  },
  { flush: 'post' },
);
</script>

<template>
  <div
    ref="scroller"
    class="virtual-table figure"
    tabindex="0"
    :role="onSelect ? 'grid' : 'table'"
    :aria-label="label"
    :aria-rowcount="shown.length + 1"
    :aria-activedescendant="activeId"
    :style="{ '--tracks': tracks, '--row-height': `${ROW_HEIGHT}px` }"
    @keydown.self="onKey"
  >
    <div role="rowgroup" class="rows" :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <div role="row" class="line head" aria-rowindex="1">
        <div
          v-for="column in columns"
          :key="column.key"
          role="columnheader"
          class="cell"
          :class="column.align"
          :aria-sort="sortOf(column.key)"
        >
          <button v-if="column.sortBy" type="button" class="sort" @click="sortOn(column.key)">
            {{ column.label }}
            <component :is="order?.descending ? ArrowDown : ArrowUp" v-if="sortOf(column.key)" />
          </button>
          <template v-else>{{ column.label }}</template>
        </div>
      </div>
      <div
        v-for="{ index, start, row, key } in visible"
        :id="`${id}-${index}`"
        :key
        role="row"
        class="line entry"
        :class="{ selectable: onSelect, cursor: onSelect && index === cursor }"
        :aria-rowindex="index + 2"
        :aria-selected="onSelect ? key === selected : undefined"
        :style="{ top: `${start}px` }"
        @click="select(index)"
      >
        <div
          v-for="column in columns"
          :key="column.key"
          :role="onSelect ? 'gridcell' : 'cell'"
          class="cell"
          :class="column.align"
        >
          <slot :name="column.key" :row :index
            ><bdi class="truncate" :title="String(column.text?.(row) ?? '')">{{ column.text?.(row) }}</bdi></slot
          >
        </div>
      </div>
      <div v-if="shown.length === 0" role="row">
        <p :role="onSelect ? 'gridcell' : 'cell'" class="none muted">{{ empty ?? 'Nothing matches.' }}</p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.virtual-table {
  flex: 1 1 auto;
  min-height: 110px;
  overflow: auto;
  outline-offset: -2px;
  background: var(--surface);
}
.rows {
  position: relative;
}
.line {
  display: grid;
  grid-template-columns: var(--tracks);
  width: 100%;
  height: var(--row-height);
  padding: 0 var(--space-3);
  border-bottom: 1px solid var(--border);
}
.head {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--surface);
  color: var(--text-muted);
  font-size: var(--text-small);
  font-weight: 500;
}
.entry {
  position: absolute;
}
.selectable {
  cursor: pointer;
}
.selectable:hover {
  background: var(--surface-sunken);
}
.entry[aria-selected='true'] {
  background: var(--accent-soft);
}
.virtual-table[aria-activedescendant]:focus-visible {
  outline: none;
}
.virtual-table:focus-visible .cursor {
  outline: 2px solid var(--accent-text);
  outline-offset: -2px;
}
.cell {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 0 var(--space-2);
  overflow: hidden;
  white-space: nowrap;
}
.end {
  justify-content: flex-end;
}
.end + .cell:not(.end) {
  padding-left: var(--space-4);
}
.sort {
  display: flex;
  align-items: center;
  gap: 2px;
  height: 24px;
}
.sort svg {
  width: 12px;
  height: 12px;
}
.none {
  padding: var(--space-5);
  text-align: center;
}
</style>
