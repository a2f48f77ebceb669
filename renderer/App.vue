<script setup lang="ts">
import DropTarget from './features/import/DropTarget.vue';
import QuestionDialog from './ui/QuestionDialog.vue';
import ToastList from './ui/ToastList.vue';
</script>

<template>
  <RouterView />
  <DropTarget />
  <QuestionDialog />
  <ToastList />
</template>
