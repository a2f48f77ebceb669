<script setup lang="ts">
import { computed } from 'vue';
import { CATALOGUE, DOCUMENT_IDS, type DocumentId } from '../../../shared/reports/catalogue';
import { usePrint } from './store';

const model = defineModel<DocumentId>({ required: true });
const print = usePrint();
function isListed(id: DocumentId): boolean {
  return id === model.value || (print.hasUseFor[id] ?? (CATALOGUE[id].group !== 'Staff' || print.hasRota));
}
const groups = computed(() => Map.groupBy(DOCUMENT_IDS.filter(isListed), (id) => CATALOGUE[id].group));
</script>

<template>
  <div class="documents stack" role="radiogroup" aria-label="Document">
    <div v-for="[group, ids] in groups" :key="group">
      <p class="group muted small">{{ group }}</p>
      <label v-for="id in ids" :key="id" class="option" :class="{ within: CATALOGUE[id].inPacks }">
        <input v-model="model" type="radio" name="document" :value="id" />
        {{ CATALOGUE[id].name }}
      </label>
    </div>
  </div>
</template>

<style scoped>
.documents {
  flex: none;
  width: 196px;
  padding: var(--space-3) var(--space-2);
  overflow-y: auto;
  border-right: 1px solid var(--border);
}
.group {
  padding: 0 var(--space-3) var(--space-1);
  font-weight: 500;
}
.option {
  position: relative;
  padding-left: var(--space-3);
}
.within {
  padding-left: var(--space-5);
}
input {
  position: absolute;
  inset: 0;
  margin: 0;
  border-radius: var(--radius);
  appearance: none;
  cursor: pointer;
}
.option:hover {
  background: var(--hover);
}
.option:has(:checked) {
  background: var(--accent-soft);
  color: var(--accent-text);
  font-weight: 600;
}
</style>
