import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { consoleFor } from './console';
import { type Correct, formatLog, formatValue } from './format';
import { type Compiled, type Printed, type RunnerMessage, SHOW_VALUE } from './messages';

/** An endless loop that prints would otherwise bury the page, and its Stop button with it. */
export const MAX_PRINTED = 500;
const MAX_CHARACTERS = 10_000;

/** The program's name in stack traces. */
const FILE = 'playground-program.js';

type Send = (message: RunnerMessage) => void;
type Print = (kind: Printed['kind'], format: (correct: Correct) => string, line?: number) => void;

const shortened = (text: string): string =>
  text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text;

/** Sends each entry, until there have been too many. */
function printerFor(send: Send): Print {
  let count = 0;
  return (kind, format, line) => {
    const index = count++;
    if (index === MAX_PRINTED) {
      send({ kind: 'note', text: `Only the first ${MAX_PRINTED} entries are shown.` });
    }
    if (index >= MAX_PRINTED) return;
    const text = format((corrected) => send({ index, text: shortened(corrected) }));
    send({ kind, text: shortened(text), line });
  };
}

/** The innermost line of the program in an error's stack. */
function lineOf({ stack = '' }: Error, sourceMap: string): number | undefined {
  const [, line, column] = new RegExp(`${FILE}:(\\d+):(\\d+)`).exec(stack) ?? [];
  if (!line) return undefined;
  // The script starts on the second line, and a source map counts columns from 0.
  const place = { line: Number(line) - 1, column: Number(column) - 1 };
  if (place.line < 1) return undefined;
  return originalPositionFor(new TraceMap(sourceMap), place).line ?? undefined;
}

/**
 * Runs what `toJavaScript` made. It has finished when its last line and its timers have run, or at
 * its first error. Returns the function that ends it with an error from outside.
 */
export function runProgram(
  { script, sourceMap }: Compiled,
  modules: Record<string, unknown>,
  send: Send,
): (error: unknown) => void {
  const print = printerFor(send);
  const timers = new Set<unknown>();
  let reachedEnd = false;

  function fail(error: unknown): void {
    const isError = error instanceof Error;
    const text = isError ? String(error) : `Thrown: ${formatValue(error, () => {})}`;
    const line = isError ? lineOf(error, sourceMap) : undefined;
    send({ kind: 'error', text: shortened(text), line });
    send('finished');
  }

  function finishIfIdle(): void {
    // The wait lets promises settle first. They may print, fail or set another timer.
    setTimeout(() => reachedEnd && !timers.size && send('finished'), 10);
  }

  const logger =
    (kind: Printed['kind']) =>
    (...values: unknown[]): void =>
      print(kind, (correct) => formatLog(values, correct));

  const timerStarter =
    (repeats: boolean) =>
    (callback: (...values: unknown[]) => void, wait?: number, ...values: unknown[]): unknown => {
      const timer = (repeats ? setInterval : setTimeout)(() => {
        if (!repeats) timers.delete(timer);
        try {
          callback(...values);
          finishIfIdle();
        } catch (error) {
          fail(error);
        }
      }, wait);
      timers.add(timer);
      return timer;
    };

  function stopTimer(timer?: number): void {
    clearTimeout(timer);
    timers.delete(timer);
  }

  const scope = {
    exports: {},
    require(name: string): unknown {
      if (Object.hasOwn(modules, name)) return modules[name];
      const entries = Object.keys(modules).filter((each) => !/\/.*\/|\.js$/.test(each));
      throw new Error(`'${name}' is not here. You can import ${entries.join(', ')}.`);
    },
    console: consoleFor(logger('log'), logger('error')),
    setTimeout: timerStarter(false),
    setInterval: timerStarter(true),
    clearTimeout: stopTimer,
    clearInterval: stopTimer,
    [SHOW_VALUE](value: unknown, line: number): void {
      print('value', (correct) => formatValue(value, correct), line);
    },
  };

  async function run(): Promise<void> {
    // The inner function lets a program declare a name that the scope has too.
    const source = `(${Object.keys(scope)}) => (async () => {\n${script}\n})()\n//# sourceURL=${FILE}`;
    // biome-ignore lint/security/noGlobalEval: `new Function` would add lines of its own to a stack.
    await globalThis.eval(source)(...Object.values(scope));
    reachedEnd = true;
    finishIfIdle();
  }
  run().catch(fail);
  return fail;
}
