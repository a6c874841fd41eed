import { onUnmounted, reactive, type ShallowRef, shallowRef, watch } from 'vue';
import { asEdited } from '../files/line-ends';
import { messageOf } from '../json/refusal';
import { connect, type Remote } from '../workers/remote';
import type { Engine, Report } from './engine';
import type { Outcome } from './evaluate';
import { queryOf, type Scene } from './scene';

export interface Session {
  readonly scene: { -readonly [Field in keyof Scene]: Scene[Field] };
  readonly report: ShallowRef<Report | undefined>;
  readonly outcome: ShallowRef<Outcome>;
  /** Whether the report and the outcome are still those of an earlier scene. */
  readonly busy: ShallowRef<boolean>;
  /** Asks the engine, once it holds the document that is on screen. */
  readonly ask: Remote<Engine>['ask'];
}

/** Keeps the outcome in step with the scene. Edits made while the engine works are run as one. */
export function useSession(initial: Scene): Session {
  const scene = reactive({ ...initial });
  const report = shallowRef<Report>();
  const outcome = shallowRef<Outcome>({});
  const busy = shallowRef(false);
  let loaded: { json: string; report: Report } | undefined;
  let stale = false;
  let settled = Promise.resolve();

  // The engine has a worker, so that no document or path can hold up typing.
  const engine = connect<Engine>('The playground', {
    start: () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
    ended: () => (loaded = undefined),
  });

  async function evaluateScene(): Promise<Outcome> {
    const { json } = scene;
    const query = queryOf(scene);
    try {
      if (json !== loaded?.json) {
        loaded = { json, report: await engine.ask('load', asEdited(json)) };
      }
      return stale ? {} : await engine.ask('evaluate', query);
    } catch (error) {
      return { problem: { message: messageOf(error) } };
    }
  }

  async function catchUp(): Promise<void> {
    busy.value = true;
    while (stale) {
      stale = false;
      const found = await evaluateScene();
      if (stale) continue;
      // A copy, so that watchers mark the fault again after an edit that was undone.
      report.value = loaded && { ...loaded.report };
      outcome.value = found;
    }
    busy.value = false;
  }

  watch(
    () => [scene.json, queryOf(scene)],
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
