import { onUnmounted, reactive, type ShallowRef, shallowRef, watch } from 'vue';
import { messageOf } from '../json/refusal';
import type { Report } from './engine';
import type { Outcome } from './evaluate';
import { type RemoteEngine, startEngine } from './remote';
import type { Scene } from './scene';

export interface Session {
  readonly scene: { -readonly [Field in keyof Scene]: Scene[Field] };
  readonly report: ShallowRef<Report | undefined>;
  readonly outcome: ShallowRef<Outcome>;
  /** Whether the report and the outcome are still those of an earlier scene. */
  readonly busy: ShallowRef<boolean>;
  /** Asks the engine, once it holds the document that is on screen. */
  readonly ask: RemoteEngine['ask'];
}

/** Keeps the outcome in step with the scene. Edits made while the engine works are run as one. */
export function useSession(initial: Scene): Session {
  const engine = startEngine();
  const scene = reactive({ ...initial });
  const report = shallowRef<Report>();
  const outcome = shallowRef<Outcome>({});
  const busy = shallowRef(false);
  let loaded: { json: string; report: Report } | undefined;
  let stale = false;
  let settled = Promise.resolve();

  async function catchUp(): Promise<void> {
    busy.value = true;
    try {
      while (stale) {
        stale = false;
        const { json, ...query } = scene;
        if (json !== loaded?.json) loaded = { json, report: await engine.ask('load', json) };
        const found = stale ? {} : await engine.ask('evaluate', query);
        if (stale) continue;
        // A copy, so that watchers mark the fault again after an edit that was undone.
        report.value = { ...loaded.report };
        outcome.value = found;
      }
    } catch (error) {
      outcome.value = { problem: { message: messageOf(error) } };
    }
    busy.value = false;
  }

  watch(
    scene,
    () => {
      stale = true;
      if (!busy.value) settled = catchUp();
    },
    { immediate: true },
  );
  onUnmounted(engine.stop);

  const ask: Session['ask'] = (method, argument) =>
    settled.then(() => engine.ask(method, argument));
  return { scene, report, outcome, busy, ask };
}
