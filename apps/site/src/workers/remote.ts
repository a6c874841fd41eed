/** Functions of one argument, by name. */
export type Methods<Api> = { [Name in keyof Api]: (argument: never) => unknown };

export interface Request {
  readonly method: string;
  readonly argument: unknown;
}

export type Reply = { readonly value: unknown } | { readonly error: string };

/** A worker says that it has loaded, and then replies to each request in turn. */
export type WorkerMessage = 'loaded' | Reply;

export interface Remote<Api extends Methods<Api>> {
  ask<Name extends keyof Api & string>(
    method: Name,
    argument: Parameters<Api[Name]>[0],
  ): Promise<ReturnType<Api[Name]>>;
  stop(): void;
}

export interface WorkerHost {
  start(): Worker;
  /** The worker has been given up, and all that it held is gone. */
  ended?(): void;
}

/** A type or a regular expression can keep a worker busy for ever, and no later edit would help. */
const MAX_SECONDS = 30;

/**
 * Calls what a worker offers through `answerRequests`. The first request starts the worker. One
 * that fails to load or to answer is ended, and the next request starts another.
 */
export function connect<Api extends Methods<Api>>(name: string, host: WorkerHost): Remote<Api> {
  const waiting: ((reply: Reply) => void)[] = [];
  let worker: Worker | undefined;
  let loaded = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    clearTimeout(timer);
    worker?.terminate();
    worker = undefined;
    loaded = false;
  }

  function giveUp(error: string): void {
    stop();
    host.ended?.();
    for (const settle of waiting.splice(0)) settle({ error });
  }

  /** Times the oldest request. A slow download does not count. */
  function restartTimer(): void {
    clearTimeout(timer);
    if (!loaded || !waiting.length) return;
    const tooSlow = `${name} was stopped after ${MAX_SECONDS} seconds of work on this.`;
    timer = setTimeout(() => giveUp(tooSlow), MAX_SECONDS * 1000);
  }

  function start(): Worker {
    const started = host.start();
    started.onerror = (): void => giveUp(`${name} could not start. Reload the page.`);
    started.onmessage = ({ data }: MessageEvent<WorkerMessage>): void => {
      if (data === 'loaded') loaded = true;
      else waiting.shift()?.(data);
      restartTimer();
    };
    return started;
  }

  return {
    ask: (method, argument) =>
      new Promise((resolve, reject) => {
        worker ??= start();
        worker.postMessage({ method, argument } satisfies Request);
        waiting.push((reply) =>
          'error' in reply ? reject(new Error(reply.error)) : resolve(reply.value as never),
        );
        if (waiting.length === 1) restartTimer();
      }),
    stop,
  };
}
