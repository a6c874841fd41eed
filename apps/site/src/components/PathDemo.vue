<script setup lang="ts">
import { getAll, modify, set } from '@pathlens/core';
import { computed, ref } from 'vue';
import { within } from '../json/locate';
import { parseDocument } from '../json/parse';
import { printLine } from '../json/print';
import { type Edit, shown as paired } from '../json/shown';
import { stringLiteral } from '../playground/code';
import { differenceOf } from '../playground/difference';
import { problemOf } from '../playground/evaluate';
import { matchesOf } from '../playground/matches';

const json = `{
  "user": { "name": "Ada" },
  "cart": [
    { "name": "Kettle", "price": 40 },
    { "name": "Teapot", "price": 25 },
    { "name": "Cup", "price": 10 }
  ]
}`;
const parsed = parseDocument(json);
const tokens = [...json.matchAll(/"\w+"(?=:)|("\w+")|(\d+)|[^"\d\s]|\s+/g)].map((found) => ({
  text: found[0],
  at: found.index,
  colour: found[1] ? 'json-string' : found[2] && 'json-literal',
}));
const examples = ['cart[*].price', 'user.name', 'cart[price<30].name', '**.name'];
const path = ref(examples[0]);

/** A read, and a write that halves the matches if they are numbers and replaces them if not. */
const shown = computed(() => {
  try {
    const found = getAll(parsed.value, path.value);
    const halves = found.length > 0 && found.every((value) => typeof value === 'number');
    const text = stringLiteral(path.value);
    const written = halves
      ? modify(parsed.value, path.value, (n: number) => n / 2)
      : set(parsed.value, path.value, 'Bo');
    const edit: Edit = { taken: new Set(), put: [], land: () => [] };
    const { rows } = differenceOf(paired(written, parsed.root, edit));
    return {
      read: `getAll(data, ${text})`,
      found: printLine(found, 120).text,
      write: halves ? `modify(data, ${text}, (n) => n / 2)` : `set(data, ${text}, 'Bo')`,
      changes: rows.map((row) => `${row.path}: ${row.after}`).join(', '),
      ...matchesOf(parsed, path.value),
    };
  } catch (error) {
    return { problem: problemOf(error).message };
  }
});

function lightAt(at: number): string | undefined {
  if ('problem' in shown.value) return undefined;
  if ([...within(shown.value.marks, at, at + 1)].length) return 'match';
  return [...within(shown.value.areas, at, at + 1)].length ? 'match-area' : undefined;
}
</script>

<template>
  <div class="demo" role="group" aria-label="Live example">
    <input v-model="path" aria-label="Path" spellcheck="false" autocapitalize="off" />
    <div class="examples">
      <button
        v-for="example in examples"
        :key="example"
        type="button"
        class="chip"
        :aria-pressed="example === path"
        @click="path = example"
      >
        {{ example }}
      </button>
    </div>
    <pre><span v-for="{ text, at, colour } in tokens" :key="at" :class="[colour, lightAt(at)]">{{ text }}</span></pre>
    <output>
      <span v-if="'problem' in shown" class="failed">{{ shown.problem }}</span>
      <template v-else>
        <p><span>{{ shown.read }}</span> → {{ shown.found }}</p>
        <p><span>{{ shown.write }}</span> → {{ shown.changes ? `a copy with ${shown.changes}` : 'the same data' }}</p>
      </template>
    </output>
  </div>
</template>

<style scoped>
.demo {
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 14px;
  background: var(--vp-c-bg-elv);
  box-shadow: var(--vp-shadow-3);
  font: 14px / 24px var(--vp-font-family-mono);
}

input {
  width: calc(100% - 32px);
  height: 48px;
  margin: 16px 16px 10px;
  padding: 0 14px;
  border: 1px solid var(--vp-c-border);
  border-radius: 8px;
  font: inherit;
  font-size: 18px;
}

.examples {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  padding: 0 16px;
}

pre {
  margin: 0;
  padding: 16px 20px;
  overflow-x: auto;
}

output {
  display: block;
  padding: 12px 20px;
  border-top: 1px solid var(--vp-c-divider);
  background: var(--vp-c-bg-alt);
  overflow-wrap: anywhere;
}

output p {
  margin: 6px 0;
  line-height: 22px;
}

output p span {
  display: block;
}

output span {
  color: var(--vp-c-text-2);
}

output .failed {
  color: var(--vp-c-danger-1);
}

@media (max-width: 767px) {
  .demo {
    font-size: 13px;
  }
}
</style>
