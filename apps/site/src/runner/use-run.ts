import { onUnmounted, type Ref, ref } from 'vue';
import { askCompiler } from '../compiler/client';
import { messageOf } from '../json/refusal';
import type { Printed, RunnerMessage } from './messages';
import { runInSandbox } from './sandbox';

export type RunState = 'waiting' | 'running' | 'finished' | 'stopped';

export interface Run {
  readonly state: Ref<RunState>;
  readonly output: Ref<Printed[]>;
  start(program: string): Promise<void>;
  stop(): void;
  /** Stops, and forgets the output. */
  clear(): void;
}

/** Compiles and runs one program at a time. Nothing runs but through `start`. */
export function useRun(): Run {
  const state = ref<RunState>('waiting');
  const output = ref<Printed[]>([]);
  let current: AbortController | undefined;

  function end(as: RunState): void {
    current?.abort();
    state.value = as;
  }

  function receive(message: RunnerMessage): void {
    if (message === 'finished') end('finished');
    else if ('kind' in message) output.value.push(message);
    else output.value[message.index] = { ...output.value[message.index], text: message.text };
  }

  function clear(): void {
    end('waiting');
    output.value = [];
  }

  async function start(program: string): Promise<void> {
    clear();
    current = new AbortController();
    const { signal } = current;
    state.value = 'running';
    try {
      await runInSandbox(await askCompiler('toJavaScript', program), receive, signal);
    } catch (error) {
      if (signal.aborted) return;
      receive({ kind: 'error', text: messageOf(error) });
      receive('finished');
    }
  }

  onUnmounted(clear);
  return { state, output, start, stop: () => end('stopped'), clear };
}
