<script setup lang="ts">
import { useId } from 'vue';
import TextInput from './TextInput.vue';

// A TextInput that offers what has been typed elsewhere, and takes anything.
defineOptions({ inheritAttrs: false });
defineProps<{ suggestions: Iterable<string> }>();
const model = defineModel<string>();
const listId = useId();
</script>

<template>
  <TextInput v-model="model" v-bind="$attrs" :list="listId" />
  <datalist :id="listId">
    <option v-for="suggestion in suggestions" :key="suggestion" :value="suggestion" />
  </datalist>
</template>
