<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import { helpTopic } from './features/help/topics';
import DropTarget from './features/import/DropTarget.vue';
import QuestionDialog from './ui/QuestionDialog.vue';
import ToastList from './ui/ToastList.vue';

const HelpDialog = defineAsyncComponent(() => import('./features/help/HelpDialog.vue'));
</script>

<template>
  <RouterView />
  <DropTarget />
  <HelpDialog v-if="helpTopic" v-model="helpTopic" />
  <QuestionDialog />
  <ToastList />
</template>
