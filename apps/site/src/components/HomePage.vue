<template>
  <main class="home">
    <Content class="vp-doc" />
  </main>
</template>

<style src="./home.css"></style>
