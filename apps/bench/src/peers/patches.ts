import { createRequire } from 'node:module';
import type { Operation } from 'fast-json-patch';

/** Only `require` reaches mutative's production build. */
const { apply } = createRequire(import.meta.url)('mutative');

/** mutative has no `move`, so one is written beforehand as the removal and the addition of its value. */
export function applyByMutative(data: object, patch: readonly Operation[]): () => unknown {
  const steps: Operation[] = [];
  for (const operation of patch) {
    if (operation.op === 'move') {
      const keys = operation.from.split('/').slice(1);
      const value = keys.reduce((node, key) => node[key], apply(data, steps));
      steps.push(
        { op: 'remove', path: operation.from },
        { op: 'add', path: operation.path, value },
      );
    } else steps.push(operation);
  }
  return () => apply(data, steps);
}
