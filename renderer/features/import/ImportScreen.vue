<script setup lang="ts">
import { computed } from 'vue';
import { useRoute } from 'vue-router';
import { KINDS } from '../../../shared/model/importing';
import ImportWizard from './ImportWizard.vue';

const route = useRoute();
const kind = computed(() => KINDS.find((each) => each === route.query.kind) ?? 'enrolments');
</script>

<template>
  <ImportWizard :key="kind" :kind />
</template>
