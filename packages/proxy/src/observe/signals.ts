/** An `AbortSignal`. Any object with `aborted` will do, but it is only looked at by a later write. */
export interface Signal {
  readonly aborted: boolean;
  addEventListener?(type: 'abort', listener: () => void, options: { once: true }): void;
}

/** What to do when a signal is aborted. */
export interface Ending {
  end: (() => void) | undefined;
}

// One event listener serves all of a signal's endings, since Node warns of more than ten. They are
// held weakly, so that a signal that is never aborted does not keep the data alive.
const endings: WeakMap<Signal, WeakRef<Ending>[]> = /* @__PURE__ */ new WeakMap();

/** Runs `ending` on abort, for as long as the caller keeps it. */
export function endOnAbort(signal: Signal, ending: Ending): void {
  if (!endings.has(signal)) {
    endings.set(signal, []);
    signal.addEventListener?.('abort', endAllOf(signal), { once: true });
  }
  endings.get(signal)?.push(new WeakRef(ending));
}

const endAllOf = (signal: Signal) => (): void => {
  for (const ending of endings.get(signal) ?? []) ending.deref()?.end?.();
  endings.delete(signal);
};
