import { arrays, type Fields, objects } from '../containers/built-ins';
import type { AnyContainer } from '../containers/port';
import { owns } from '../values/properties';

/** Shows `see` each child in order, until it returns `false`. It makes no pair for a key if it can. */
export function eachChild(
  node: unknown,
  container: AnyContainer,
  see: (child: unknown, key: unknown) => boolean,
): void {
  if (container === objects) {
    for (const key in node as Fields) {
      if (owns(node as Fields, key) && !see((node as Fields)[key], key)) return;
    }
  } else if (container === arrays) {
    const list = node as unknown[];
    for (let index = 0; index < list.length; index++) {
      const isHole = list[index] === undefined && !(index in list);
      if (!isHole && !see(list[index], index)) return;
    }
  } else if (container.forEach) container.forEach(node, see);
  else for (const entry of container.entries(node)) if (!see(entry[1], entry[0])) return;
}
