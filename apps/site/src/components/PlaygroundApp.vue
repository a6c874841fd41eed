<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { LEGACY, readText } from '../json/decode';
import { messageOf } from '../json/refusal';
import { useAddress } from '../playground/address';
import { lastDraft } from '../playground/draft';
import { PRESETS } from '../playground/presets';
import { DEFAULTS, type Scene } from '../playground/scene';
import { useSession } from '../playground/session';
import DocumentPanel from './DocumentPanel.vue';
import OutcomePanels from './OutcomePanels.vue';
import QueryBar from './QueryBar.vue';

interface Notice {
  readonly text: string;
  readonly failed?: boolean;
}

const session = useSession(lastDraft() ?? PRESETS[0].scene);
const { scene, report, outcome, busy, ask } = session;
const queryBar = useTemplateRef('query-bar');
const notice = ref<Notice>();
watch(scene, () => (notice.value = undefined), { flush: 'sync' });

function refuse(error: unknown, subject = ''): void {
  notice.value = { text: subject + messageOf(error), failed: true };
}

const link = useAddress(scene, refuse);

const preset = computed({
  get: (): number =>
    PRESETS.findIndex((each) =>
      Object.entries(each.scene).every(([field, value]) => scene[field as keyof Scene] === value),
    ),
  set: (index: number): void => void Object.assign(scene, PRESETS[index].scene),
});

async function open(file: File): Promise<void> {
  try {
    const { text, encoding } = await readText(file);
    // An example's path means nothing in another document. The user's own path stays.
    const isExample = PRESETS.some((each) => each.scene.path === scene.path);
    Object.assign(scene, isExample && DEFAULTS, { json: text });
    const doubt = encoding === LEGACY ? ' If its letters look wrong, save it as UTF-8.' : '';
    const name = encoding === LEGACY ? 'Windows-1252' : encoding.toUpperCase();
    notice.value = { text: `${file.name} was read as ${name}.${doubt}` };
  } catch (error) {
    refuse(error, `${file.name} was not opened. `);
  }
}

async function format(): Promise<void> {
  const { json } = scene;
  const formatted = await ask('indent', json);
  if (scene.json === json) scene.json = formatted;
}

async function pick(offset: number): Promise<void> {
  const path = await ask('pathAt', offset);
  if (path !== undefined) queryBar.value?.offer(path);
}

async function share(): Promise<void> {
  const url = await link();
  try {
    await navigator.clipboard.writeText(url);
    notice.value = { text: 'Link copied. It holds the whole document.' };
  } catch {
    notice.value = { text: 'Copy the link from the address bar. It holds the whole document.' };
  }
}

async function download(part: 'result' | 'patch'): Promise<void> {
  const { json: _, ...query } = scene;
  const href = URL.createObjectURL(new Blob([await ask(part, query)]));
  Object.assign(document.createElement('a'), { href, download: `${part}.json` }).click();
  URL.revokeObjectURL(href);
}
</script>

<template>
  <div class="playground" :aria-busy="busy">
    <div class="toolbar">
      <select v-model="preset" aria-label="Example">
        <option :value="-1" disabled>Pick an example</option>
        <option v-for="({ name }, index) in PRESETS" :key="name" :value="index">{{ name }}</option>
      </select>
      <p class="notice" :class="{ failed: notice?.failed }" role="status">{{ notice?.text }}</p>
      <button type="button" class="primary" @click="share().catch(refuse)">Share</button>
    </div>
    <QueryBar ref="query-bar" :session />
    <div class="panels">
      <DocumentPanel
        v-model="scene.json"
        :report
        :matches="outcome.matches"
        @open="open"
        @format="format().catch(refuse)"
        @pick="pick($event).catch(refuse)"
        @refuse="refuse"
      />
      <OutcomePanels
        :outcome
        :operation="scene.operation"
        @download="download($event).catch(refuse)"
        @refuse="refuse"
      />
    </div>
  </div>
</template>

<style src="./playground.css"></style>
<style src="./panels.css"></style>
<style src="./editors.css"></style>
