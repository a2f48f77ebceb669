<script setup lang="ts">
import QuestionDialog from './ui/QuestionDialog.vue';
import ToastList from './ui/ToastList.vue';
</script>

<template>
  <RouterView />
  <QuestionDialog />
  <ToastList />
</template>
