<script setup lang="ts">
import { toldDutyText } from '../../../shared/wording/duties';
import { distinctName } from '../../../shared/model/staff';
import type { StaffNotice } from '../../../shared/rota/changes';
import { format } from '../../ui';
import { useDataset } from '../dataset/store';

defineProps<{ notices: readonly StaffNotice[] }>();
const store = useDataset();
</script>

<template>
  <div class="scroller" role="region" aria-label="Staff to tell" tabindex="0">
    <table class="table">
      <thead>
        <tr>
          <th scope="col">Name</th>
          <th scope="col">No longer</th>
          <th scope="col">Now</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ staff, lost, gained } in notices" :key="staff.id">
          <th scope="row">
            <bdi>{{ distinctName(store.dataset, staff) }}</bdi>
            <div class="muted small">{{ staff.email }}</div>
          </th>
          <td v-for="(duties, side) in [lost, gained]" :key="side" class="small">
            <div v-for="(duty, at) in duties" :key="at">{{ toldDutyText(format, duty) }}</div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  overflow: auto;
}
th,
td {
  vertical-align: top;
}
th .small {
  font-weight: 400;
}
</style>
