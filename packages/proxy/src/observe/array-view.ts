import type { Key } from '../data/properties';
import type { Method, Runner } from '../view/methods';
import { isMutator, showing } from '../view/methods';
import { ObservedView } from './observed-view';
import { KeysWatch, watchWhole } from './watch';

/** The caller's arguments are on the stack already, so only this many more are put there. */
const AT_ONCE = 1000;

/** Runs `push`, `unshift` or `splice` with any number of new elements. */
function applyLong(key: Key, method: Method, list: unknown[], args: unknown[]): unknown {
  if (args.length <= AT_ONCE || !Object.isExtensible(list)) return method.apply(list, args);
  const { length } = list;
  const result = method.apply(list, args.slice(0, AT_ONCE));
  const start = key === 'splice' ? Math.trunc(Number(args[0])) || 0 : key === 'push' ? length : 0;
  const first = start < 0 ? Math.max(length + start, 0) : Math.min(start, length);
  for (let at = AT_ONCE; at < args.length; at += AT_ONCE) {
    list.splice(first + at - (key === 'splice' ? 2 : 0), 0, ...args.slice(at, at + AT_ONCE));
  }
  return key === 'splice' ? result : list.length;
}

/** The indexes that a call touches, unless it is reported as a change of the whole array. */
function indexesOf(key: Key, list: unknown[], args: unknown[]): number[] | undefined {
  if (key === 'push') return args.map((_, at) => list.length + at);
  // A hole is no element, so only the array as a whole shows that it has gone.
  return key === 'pop' && list.length - 1 in list ? [list.length - 1] : undefined;
}

/** Runs a mutating method on the data in one go, so that no listener sees it half done. */
export class ArrayView extends ObservedView {
  declare readonly source: unknown[];

  protected override write(key: Key, value: unknown, apply: () => boolean): boolean {
    return key === 'length' && value !== this.source.length
      ? this.family.reporter.write(watchWhole(this.node), apply)
      : super.write(key, value, apply);
  }

  protected override method(key: Key, method: Method): Runner | undefined {
    if (!isMutator(key)) return super.method(key, method);
    const { source, node, family } = this;
    const run: Runner = (args) => {
      const indexes = indexesOf(key, source, args);
      const watch = indexes ? new KeysWatch(node, indexes) : watchWhole(node);
      const data = args.map((arg) => this.strip(arg));
      return family.reporter.write(watch, () => applyLong(key, method, source, data));
    };
    return showing(key, (value) => family.viewOf(value), run);
  }
}
