<script setup lang="ts">
import { onContentUpdated } from 'vitepress';
import { nextTick, onMounted, onUnmounted, ref, shallowRef } from 'vue';

// Shows the type of the name that the pointer is on, or that was tapped, in any example.

const MARGIN = 8;

const name = shallowRef<HTMLElement>();
const tip = ref<HTMLElement>();
const position = ref({ left: '0', top: '0' });

/** Below the name if there is room and above it otherwise, and always inside the window. */
function placeBeside(target: DOMRect, size: DOMRect): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const left = Math.min(target.left, clientWidth - size.width - MARGIN);
  const fitsBelow = target.bottom + size.height + MARGIN <= clientHeight;
  const top = fitsBelow ? target.bottom : target.top - size.height;
  position.value = { left: `${Math.max(left, MARGIN)}px`, top: `${Math.max(top, MARGIN)}px` };
}

const isInTip = ({ target }: Event): boolean => tip.value?.contains(target as Node) ?? false;

async function show(event: Event): Promise<void> {
  if (isInTip(event)) return;
  name.value = (event.target as Element).closest<HTMLElement>('.twoslash [data-type]') ?? undefined;
  await nextTick();
  follow();
}

/** Keeps the tip at its name. A scroll may end after the pointer has come, so it must not hide it. */
function follow(): void {
  if (!name.value || !tip.value) return;
  placeBeside(name.value.getBoundingClientRect(), tip.value.getBoundingClientRect());
}

function hide(): void {
  name.value = undefined;
}

const listening = new AbortController();
onMounted(() => {
  const options = { capture: true, signal: listening.signal };
  addEventListener('pointerover', show, options);
  addEventListener('scroll', follow, options);
  addEventListener('keydown', ({ key }) => key === 'Escape' && hide(), options);
});
onUnmounted(() => listening.abort());
onContentUpdated(hide);
</script>

<template>
  <div v-if="name" ref="tip" class="type-tip" role="tooltip" :style="position">
    <p v-if="name.dataset.summary">{{ name.dataset.summary.replaceAll('`', '') }}</p>
    <p v-if="name.dataset.result">Result: <code class="result-type">{{ name.dataset.result }}</code></p>
    <pre>{{ name.dataset.type }}</pre>
  </div>
</template>
