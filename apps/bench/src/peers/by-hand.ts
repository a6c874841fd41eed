import type { Tree } from '../data/shapes';

// Each path gets source text of its own. Closures over one function would share its inline caches,
// and be far slower than the code that people write.
function fromSource<F>(source: string): F {
  return new Function(`'use strict'; return ${source};`)();
}

const chain = (keys: string[]): string => ['s', ...keys].join('.');

function spreads(keys: string[], leaf: string): string {
  return keys.reduceRight(
    (inner, key, level) => `{ ...${chain(keys.slice(0, level))}, ${key}: ${inner} }`,
    leaf,
  );
}

/** `(s) => s.a.b` */
export function handRead(keys: string[]): (source: Tree) => unknown {
  return fromSource(`(s) => ${chain(keys)}`);
}

/** `(s, v) => ({ ...s, a: { ...s.a, b: v } })` */
export function handSet(keys: string[]): (source: Tree, value: number) => Tree {
  return fromSource(`(s, v) => (${spreads(keys, 'v')})`);
}

/** `(s) => ({ ...s, a: { ...s.a, b: fn(s.a.b) } })` */
export function handModify(keys: string[], fn: (n: number) => number): (source: Tree) => Tree {
  const bind = `(fn) => (s) => (${spreads(keys, `fn(${chain(keys)})`)})`;
  return fromSource<(given: typeof fn) => (source: Tree) => Tree>(bind)(fn);
}

/** `(s, v) => { s.a.b = v; }`, for an object or a draft. */
export function handAssign(keys: string[]): (source: object, value: number) => void {
  return fromSource(`(s, v) => { ${chain(keys)} = v; }`);
}

/** `(s) => { s.a.b = fn(s.a.b); }`, walking the draft once. */
export function handUpdate(keys: string[], fn: (n: number) => number): (draft: object) => void {
  const last = keys[keys.length - 1];
  const bind = `(fn) => (s) => { const p = ${chain(keys.slice(0, -1))}; p.${last} = fn(p.${last}); }`;
  return fromSource<(given: typeof fn) => (draft: object) => void>(bind)(fn);
}
