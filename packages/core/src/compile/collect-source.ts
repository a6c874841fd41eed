import type { Step } from '../path/step';
import { hasFastKey, literal, passesSource } from './generate';

// Writes the source of `getAll` for one route, as nested loops with no call in them. Each block has
// a `node` and a `key` of its own. A node that the code does not handle goes to `restReader`.

const addRest = (at: number): string =>
  `for (const focus of (readRest ??= restReader(steps, run))(node, ${at})) foci[count++] = focus;`;

/** Statements that add the foci of the steps from number `at` on. */
function blockFrom(steps: readonly Step[], at: number, isInLoop: boolean): string | undefined {
  const step = steps[at];
  if (!step) return 'if (node !== absent) foci[count++] = node;';
  const inner = blockFrom(steps, at + 1, isInLoop || step.type === 'children');
  if (!inner) return undefined;
  if (step.type === 'guard') return `if (${passesSource(step, at)}) { ${inner} }`;
  const key = step.type === 'keys' && literal(step.keys[0]);
  if (key) {
    return `if (${hasFastKey(key)}) {
      const child = node[${key}];
      { const node = child, key = ${key}; ${inner} }
    } else ${addRest(at)}`;
  }
  if (step.type !== 'children' || step.range) return undefined;
  // Most rows have one focus, so making room for that many saves growing the result.
  return `if (Array.isArray(node)) {
    const list = node;
    ${isInLoop ? '' : 'foci = new Array(list.length);'}
    for (let key = 0; key < list.length; key++) {
      const node = list[key];
      if (node === undefined && !(key in list)) continue;
      ${inner}
    }
  } else ${addRest(at)}`;
}

/** An expression for the function, if each step is one key, `[*]` or a guard. */
export function collectSource(steps: readonly Step[]): string | undefined {
  const block = blockFrom(steps, 0, false);
  return (
    block &&
    `(node, run) => {
  let foci = [], count = 0, readRest;
  const key = undefined;
  ${block}
  foci.length = count;
  return foci;
}`
  );
}
