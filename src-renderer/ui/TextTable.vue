<script setup lang="ts">
// Rows of text, the header first.
defineProps<{ rows: readonly (readonly string[])[] }>();
</script>

<template>
  <table class="table">
    <thead>
      <tr>
        <th v-for="(title, column) in rows[0]" :key="column">{{ title }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(cells, row) in rows.slice(1)" :key="row">
        <td v-for="(cell, column) in cells" :key="column">{{ cell }}</td>
      </tr>
    </tbody>
  </table>
</template>
