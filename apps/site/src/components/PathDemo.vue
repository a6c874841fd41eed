<script setup lang="ts">
import type { EditorView } from '@codemirror/view';
import { computed, onMounted, onUnmounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { compilerIsReady } from '../compiler/client';
import { typeOfData } from '../compiler/data-type';
import { usePathCheck } from '../compiler/use-path-check';
import { Builder } from '../json/builder';
import { within } from '../json/locate';
import { readJson } from '../json/read-json';
import { codeToRead } from '../playground/code';
import { demonstrate } from '../playground/demo';

const json = `{
  "user": { "name": "Ada" },
  "cart": [
    { "name": "Kettle", "price": 40 },
    { "name": "Teapot", "price": 25 },
    { "name": "Cup", "price": 10 }
  ]
}`;
// Read as JSON alone, which keeps the other parsers off the home page.
const builder = new Builder(json);
readJson(builder);
const parsed = builder.result();
const tokens = [...json.matchAll(/"\w+"(?=:)|("\w+")|(\d+)|[^"\d\s]|\s+/g)].map((found) => ({
  text: found[0],
  at: found.index,
  colour: found[1] ? 'json-string' : found[2] && 'json-literal',
}));
const dataType = typeOfData(parsed.value);
const examples = ['cart[*].price', 'cart[*].prise', 'user.name', 'cart[price<30].name'];
const path = ref(examples[0]);
const shown = computed(() => demonstrate(parsed, path.value));

const { verdict, checking, start } = usePathCheck(() => ({
  dataType,
  path: path.value,
  code: codeToRead(path.value),
  secondCode: shown.value.write?.code,
}));
watch(path, start, { once: true });
/** A write is shown only if it compiles. The first example is known to. */
const write = computed(() =>
  path.value === examples[0] || verdict.value?.secondCompiles ? shown.value.write : undefined,
);

const calls = computed(() => [shown.value.read ?? [], write.value ?? []].flat());

// The page is first drawn with the path as plain text. The editor then takes its place.
const host = useTemplateRef('host');
const view = shallowRef<EditorView>();
let underline = (): void => {};
onMounted(async () => {
  const { markCallError, pathEditor } = await import('../editor/path-editor');
  if (!host.value) return;
  const editor = pathEditor(host.value, path.value, {
    edited: (text) => (path.value = text),
    dataType: () => dataType,
  });
  view.value = editor;
  underline = () => markCallError(editor, verdict.value?.error);
  underline();
});
onUnmounted(() => view.value?.destroy());
watch(verdict, () => underline());

function pick(example: string): void {
  view.value?.dispatch({ changes: { from: 0, to: path.value.length, insert: example } });
  path.value = example;
}

function lightAt(at: number): string | undefined {
  const { matches } = shown.value;
  if (!matches) return undefined;
  if ([...within(matches.marks, at, at + 1)].length) return 'match';
  return [...within(matches.areas, at, at + 1)].length ? 'match-area' : undefined;
}
</script>

<template>
  <div class="demo" role="group" aria-label="Live example">
    <div v-if="!view" class="path unloaded">{{ path }}</div>
    <div v-show="view" ref="host" class="path" @focusin="start" @mouseenter="start"></div>
    <div class="examples">
      <button
        v-for="example in examples"
        :key="example"
        type="button"
        class="chip"
        :aria-pressed="example === path"
        @click="pick(example)"
      >
        {{ example }}
      </button>
    </div>
    <pre><span v-for="{ text, at, colour } in tokens" :key="at" :class="[colour, lightAt(at)]">{{ text }}</span></pre>
    <output id="path-status">
      <p v-if="verdict?.error" class="failed">
        <span>This does not compile:</span> {{ verdict.error.message }}
      </p>
      <p v-else-if="shown.problem" class="failed">{{ shown.problem }}</p>
      <template v-else>
        <p v-for="{ call, result } in calls" :key="call"><span>{{ call }}</span> → {{ result }}</p>
      </template>
    </output>
    <div class="types">
      <b>TS</b>
      <span v-if="checking">{{ compilerIsReady ? 'Checking…' : 'Loading TypeScript…' }}</span>
      <span v-else-if="!verdict">Edit the path, and TypeScript checks it.</span>
      <span v-else>{{ verdict.failure ?? verdict.matches ?? 'The path has an error.' }}</span>
    </div>
  </div>
</template>

<style src="./editors.css"></style>
<style scoped>
.demo {
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 14px;
  background: var(--vp-c-bg-elv);
  box-shadow: var(--vp-shadow-3);
  font: 14px / 24px var(--vp-font-family-mono);
}

.demo .path {
  margin: 16px 16px 10px;
  font-size: 18px;
}

.unloaded {
  padding: 11px 14px;
  border: 1px solid var(--vp-c-border);
  border-radius: 8px;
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
  /* Room for the longest example, so that the page stays still from one to the next. */
  min-height: 153px;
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

.types {
  display: flex;
  gap: 10px;
  align-items: center;
  padding: 8px 20px;
  border-top: 1px solid var(--vp-c-divider);
  color: var(--vp-c-text-2);
  font-size: 13px;
}

.types b {
  padding: 0 5px;
  border-radius: 4px;
  background: #2b6cb8;
  color: #fff;
  font-size: 11px;
  line-height: 20px;
}

@media (max-width: 767px) {
  .demo {
    font-size: 12px;
  }

  pre,
  output,
  .types {
    padding-inline: 16px;
  }

  .types {
    font-size: inherit;
  }
}
</style>
