<script setup lang="ts">
import { computed } from 'vue';
import { staffDoubtsOf } from '../../../shared/rota/doubts';
import { NoticeBox } from '../../ui';
import { useDataset } from '../dataset/store';

const store = useDataset();
const doubts = computed(() => staffDoubtsOf(store.data));
</script>

<template>
  <NoticeBox v-for="doubt in doubts" :key="doubt" tone="warning">{{ doubt }}</NoticeBox>
</template>
