import { formatWithOptions, inspect } from 'node-inspect-extracted';
import { type Printed, REACH_LINE, type RunnerMessage, SHOW_VALUE } from './messages';

/** An endless loop that prints would otherwise bury the page, and its Stop button with it. */
export const MAX_PRINTED = 500;
const MAX_CHARACTERS = 10_000;

const STYLE = { depth: 20, breakLength: 64 };

/** Sends each entry, until there have been too many. */
function limited(send: (entry: Printed) => void): (entry: Printed) => void {
  let count = 0;
  return (entry) => {
    count += 1;
    if (count === MAX_PRINTED + 1) {
      send({ kind: 'note', text: `Only the first ${MAX_PRINTED} entries are shown.` });
    }
    if (count > MAX_PRINTED) return;
    const isLong = entry.text.length > MAX_CHARACTERS;
    send(isLong ? { ...entry, text: `${entry.text.slice(0, MAX_CHARACTERS)}…` } : entry);
  };
}

/**
 * Runs what `toJavaScript` made. It has finished when its last line and its timers have run, or at
 * its first error. Returns the function that ends it with an error from outside.
 */
export function runProgram(
  script: string,
  modules: Record<string, unknown>,
  send: (message: RunnerMessage) => void,
): (error: unknown) => void {
  const print = limited(send);
  const timers = new Set<unknown>();
  let line: number | undefined;
  let reachedEnd = false;

  function fail(error: unknown, at?: number): void {
    const text = error instanceof Error ? String(error) : `Thrown: ${inspect(error, STYLE)}`;
    send({ kind: 'error', text: text.slice(0, MAX_CHARACTERS), line: at });
    send('finished');
  }

  function finishIfIdle(): void {
    // The wait lets promises settle first. They may print, fail or set another timer.
    setTimeout(() => reachedEnd && !timers.size && send('finished'), 10);
  }

  const printer =
    (kind: Printed['kind']) =>
    (...values: unknown[]): void =>
      print({ kind, text: formatWithOptions(STYLE, ...values) });
  const log = printer('log');

  const scope = {
    exports: {},
    require(name: string): unknown {
      if (Object.hasOwn(modules, name)) return modules[name];
      throw new Error(`'${name}' is not here. You can import ${Object.keys(modules).join(', ')}.`);
    },
    console: { log, info: log, debug: log, warn: log, error: printer('error') },
    setTimeout(callback: () => void, milliseconds?: number): unknown {
      const timer = setTimeout(() => {
        timers.delete(timer);
        try {
          callback();
          finishIfIdle();
        } catch (error) {
          fail(error);
        }
      }, milliseconds);
      timers.add(timer);
      return timer;
    },
    clearTimeout(timer?: number): void {
      clearTimeout(timer);
      timers.delete(timer);
    },
    [REACH_LINE](reached: number): void {
      line = reached;
    },
    [SHOW_VALUE](value: unknown): void {
      print({ kind: 'value', text: inspect(value, STYLE), line });
    },
  };

  async function run(): Promise<void> {
    // The inner function lets a program declare a name that the scope has too.
    const body = `return (async () => {${script}\n})();`;
    await new Function(...Object.keys(scope), body)(...Object.values(scope));
    reachedEnd = true;
    finishIfIdle();
  }
  run().catch((error) => fail(error, line));
  return fail;
}
