import type { Engine } from './engine';

export interface Request {
  readonly method: keyof Engine;
  readonly argument: unknown;
}

export type Reply = { readonly value: unknown } | { readonly error: string };

export interface RemoteEngine {
  ask<M extends keyof Engine>(
    method: M,
    argument: Parameters<Engine[M]>[0],
  ): Promise<ReturnType<Engine[M]>>;
  stop(): void;
}

/** An engine in a worker, so that no document or path can hold up typing. Replies keep order. */
export function startEngine(): RemoteEngine {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const waiting: ((reply: Reply) => void)[] = [];
  let failure: Reply | undefined;
  worker.onmessage = ({ data }: MessageEvent<Reply>): void => waiting.shift()?.(data);
  worker.onerror = (): void => {
    failure = { error: 'The playground could not start. Reload the page.' };
    for (const settle of waiting.splice(0)) settle(failure);
  };
  return {
    async ask(method, argument) {
      const reply =
        failure ??
        (await new Promise<Reply>((settle) => {
          waiting.push(settle);
          worker.postMessage({ method, argument } satisfies Request);
        }));
      if ('error' in reply) throw new Error(reply.error);
      return reply.value as never;
    },
    stop: () => worker.terminate(),
  };
}
