<script setup lang="ts">
import { defineClientComponent } from 'vitepress';

// Loaded on demand, so that the manual's pages do not pay for the editor.
const PlaygroundApp = defineClientComponent(() => import('./PlaygroundApp.vue'));
</script>

<template>
  <main class="playground-page">
    <div class="playground-frame">
      <PlaygroundApp />
    </div>
    <Content class="vp-doc playground-help" />
  </main>
</template>
