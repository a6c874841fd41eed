import { formatWithOptions, inspect } from 'node-inspect-extracted';

// Node's `inspect` asks the engine about promises and iterators, and the browser's own classes
// describe themselves to it. In a browser neither is so, and a hook answers in their place.

const HOOK = Symbol.for('nodejs.util.inspect.custom');
const STYLE = { depth: 20, breakLength: 64 };
const PENDING = /<pending \d+>/g;

/** Gets a text again, with more of its promises settled. */
export type Correct = (text: string) => void;

type Show = (value: unknown) => string;

/** An iterator can only be read by using it up, so it is given its values back. */
function valuesLeftIn(iterator: IterableIterator<unknown>): unknown[] {
  const values = [...iterator];
  const again = values.values();
  Object.defineProperty(iterator, 'next', { value: () => again.next(), configurable: true });
  return values;
}

/** The text of what `inspect` cannot look into. Any other object is given back, to be inspected. */
function textOf(value: object, show: Show): unknown {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (/^(Map|Set|Array) Iterator$/.test(kind)) {
    const values = valuesLeftIn(value as IterableIterator<unknown>);
    return `[${kind}] {${show(values).slice(1, -1)}}`;
  }
  if (/^(URLSearchParams|Headers|FormData)$/.test(kind)) {
    return `${kind} ${show([...(value as Iterable<unknown>)])}`;
  }
  return kind === 'URL' ? `URL { ${show(String(value))} }` : value;
}

function formatWith(render: () => string, correct: Correct): string {
  let text = '';
  let count = 0;
  const visible = (): string => text.replace(PENDING, '<pending>');

  function pending(promise: Promise<unknown>): string {
    const blank = `<pending ${count++}>`;
    function fill(outcome: string): void {
      text = text.replace(blank, () => outcome);
      correct(visible());
    }
    promise.then(
      (value) => fill(withHook(() => inspect(value, STYLE))),
      (error) => fill(`<rejected> ${error instanceof Error ? error : inspect(error, STYLE)}`),
    );
    return `Promise { ${blank} }`;
  }

  function hook(this: object): unknown {
    return this instanceof Promise ? pending(this) : textOf(this, (part) => inspect(part, STYLE));
  }

  function withHook(work: () => string): string {
    Object.defineProperty(Object.prototype, HOOK, { value: hook, configurable: true });
    try {
      return work();
    } finally {
      Reflect.deleteProperty(Object.prototype, HOOK);
    }
  }

  text = withHook(render);
  return visible();
}

/** A value as Node's prompt shows it. */
export const formatValue = (value: unknown, correct: Correct): string =>
  formatWith(() => inspect(value, STYLE), correct);

/** Values as `console.log` prints them. */
export const formatLog = (values: readonly unknown[], correct: Correct): string =>
  formatWith(() => formatWithOptions(STYLE, ...values), correct);
