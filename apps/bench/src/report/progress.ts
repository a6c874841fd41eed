export interface Progress {
  /** Announces the next process. */
  step(what: string): void;
  /** Prints text that stays. */
  print(text: string): void;
}

const LOG_INTERVAL_MS = 10_000;

/** A terminal gets one line that is rewritten. A log gets a new line every ten seconds. */
export function showProgress(total: number): Progress {
  const { stderr } = process;
  const clear = stderr.isTTY ? '\r\x1b[K' : '';
  const start = performance.now();
  let started = 0;
  let logged = start;
  return {
    step(what) {
      const now = performance.now();
      const line = `[${++started}/${total}, ${Math.round((now - start) / 1000)} s] ${what}`;
      if (stderr.isTTY) {
        stderr.write(clear + line.slice(0, stderr.columns - 1));
      } else if (now - logged >= LOG_INTERVAL_MS) {
        logged = now;
        stderr.write(`${line}\n`);
      }
    },
    print(text) {
      stderr.write(clear);
      console.log(text);
    },
  };
}
