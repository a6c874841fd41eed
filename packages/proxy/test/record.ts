import { types } from 'node:util';
import { observe, toRaw } from '../src';

/** Observes `data`, and collects the changes. */
export function record(data, path?) {
  const changes = [];
  const view = observe(data, { path, onChange: (change) => changes.push(change) });
  return { data, view, changes, keys: () => changes.map((change) => change.keys) };
}

/** The views that can be reached from a value. */
export function viewsIn(value) {
  const seen = new Set([value]);
  const found = [];
  for (const node of seen) {
    if (typeof node !== 'object' || !node) continue;
    if (types.isProxy(node) || toRaw(node) !== node) found.push(node);
    if (node instanceof Map || node instanceof Set) {
      for (const [key, child] of node.entries()) seen.add(key).add(child);
    }
    for (const key of Reflect.ownKeys(node)) seen.add(node[key]);
  }
  return found;
}
