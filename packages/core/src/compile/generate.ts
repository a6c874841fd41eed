import type { Condition, GuardStep, Step } from '../path/step';
import { COPIES_BY_SPREAD } from '../walker/fast-write';

// Writes the source of a route's visit: one function a step, so that the engine learns the shapes
// that each step meets. Only string keys, through JSON.stringify, and indexes become text. All
// else is reached as data, through `steps`. The free names are the `scope` of build.ts.

const PARAMETERS = 'node, key, parent, last, run';
const IS_ORDINARY_ARRAY = 'Array.isArray(node) && Object.getPrototypeOf(node) === Array.prototype';

/** The key as source text, if it is of a type that generated code handles. */
export function literal(key: unknown): string | undefined {
  if (typeof key === 'string') return JSON.stringify(key);
  // The text of -0 is 0, and a callback would be given that as its key.
  const isIndex = Number.isSafeInteger(key) && Object.is(key, Math.abs(key as number));
  return isIndex ? `${key}` : undefined;
}

/** A condition: `node` has this key, given as source text, and allows the fast write there. */
export function hasFastKey(key: string): string {
  return key[0] === '"'
    ? `${COPIES_BY_SPREAD} && ${key} in node && !(${key} in Object.prototype)`
    : `${IS_ORDINARY_ARRAY} && ${key} < node.length && node[${key}] !== undefined`;
}

const copyOf = (holder: string, key: string): string =>
  key[0] === '"' ? `{ ...${holder} }` : `copyList(${holder})`;

/** Statements that visit the child at one key. `next` is the name of the next step's function. */
function keyBody(key: string, next: string): string {
  const container = key[0] === '"' ? 'objects' : 'arrays';
  return `if (${hasFastKey(key)}) {
    const child = node[${key}];
    const result = ${next}(child, ${key}, ${container}, last, run);
    if (Object.is(result, child)) return node;
    if (result === absent) return drop(node, ${container}, ${key}, run);
    const copy = ${copyOf('node', key)};
    copy[${key}] = result;
    return copy;
  }`;
}

/** Statements that visit each element of an array. */
const elementsBody = (next: string): string => `if (${IS_ORDINARY_ARRAY}) {
    let copy, gaps = false;
    for (let index = 0; index < node.length && !run.done; index++) {
      const child = node[index];
      if (child === undefined && !(index in node)) continue;
      const result = ${next}(child, index, arrays, last, run);
      if (Object.is(result, child)) continue;
      copy ??= copyList(node);
      copy[index] = result;
      if (result === absent) gaps = true;
    }
    return gaps ? closeGaps(copy) : copy ?? node;
  }`;

/** A condition: `node` passes one comparison of a filter, which the code knows as `name`. */
function conditionSource({ keys }: Condition, name: string): string {
  const key = keys.length === 1 && literal(keys[0]);
  const read = keys.length ? `readKeys(node, ${name}.keys, run)` : 'node';
  return `${name}.test(${key ? `${hasFastKey(key)} ? node[${key}] : ${read}` : read})`;
}

/** A condition: `node`, which stands at `key`, passes the guard that is step number `at`. */
export function passesSource({ test, required }: GuardStep, at: number): string {
  if (required) return `passes(steps[${at}], node, key, run)`;
  const name = `steps[${at}].test`;
  if (typeof test === 'function') return `${name}(node, key)`;
  return test
    .map((all, x) => all.map((one, y) => conditionSource(one, `${name}[${x}][${y}]`)))
    .map((all) => all.join(' && '))
    .join(' || ');
}

/** The code for what a step usually meets. Whatever it does not return from is left to `plainStep`. */
function usualCase(step: Step, at: number, next: string): string {
  if (step.type === 'guard') {
    return `return (${passesSource(step, at)}) ? ${next}(${PARAMETERS}) : node;`;
  }
  if (step.type === 'children') return step.range ? '' : elementsBody(next);
  const key = step.type === 'keys' && literal(step.keys[0]);
  return key ? keyBody(key, next) : '';
}

/** An expression for the visit of `steps`, in which each keys step holds one key. */
export function visitSource(steps: readonly Step[]): string {
  const functions = steps.map(
    (step, at) => `const visit${at} = (${PARAMETERS}) => {
  ${usualCase(step, at, `visit${at + 1}`)}
  return plainStep(steps, ${at}, visit${at + 1}, ${PARAMETERS});
};`,
  );
  return `(() => {
const visit${steps.length} = (${PARAMETERS}) => last(node, key, parent);
${functions.join('\n')}
return visit0;
})()`;
}

/** An expression for a function that reads `keys` as far as it can, and has `readFrom` do the rest. */
export function readSource(keys: readonly unknown[]): string {
  const lines = keys
    .map(literal)
    .map((key, at) =>
      key
        ? `if (${hasFastKey(key)}) node = node[${key}]; else return readFrom(node, ${at});`
        : `return readFrom(node, ${at});`,
    );
  return `(node) => {\n${lines.join('\n')}\nreturn node;\n}`;
}

/**
 * An expression for a write at `keys` in straight-line code, which gives `absent` where it meets
 * anything unusual. With `calls`, its second argument is a callback for the focus.
 */
export function writeSource(keys: readonly unknown[], calls: boolean): string | undefined {
  const literals = keys.map(literal);
  if (!literals.every((key) => key !== undefined)) return undefined;
  const down = literals.map(
    (key, at) =>
      `if (!(${hasFastKey(key)})) return absent;\nconst parent${at} = node;\nnode = node[${key}];`,
  );
  const up = literals.map(
    (key, at) => `node = ${copyOf(`parent${at}`, key)};\nnode[${key}] = value;\nvalue = node;`,
  );
  return `(node, given) => {
${down.join('\n')}
let value = ${calls ? `given(node, ${literals.at(-1)})` : 'given'};
if (Object.is(node, value)) return parent0;
if (value === absent) return removeFrom(parent0);
${up.reverse().join('\n')}
return value;
}`;
}
