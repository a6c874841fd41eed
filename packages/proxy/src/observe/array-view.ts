import type { Key } from '../data/properties';
import type { Method, Runner } from '../view/methods';
import { ObservedView } from './observed-view';

const sameElements = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length &&
  a.findIndex(
    (element, at) => !Object.is(element, b[at]) || (element === undefined && at in a !== at in b),
  ) < 0;

/** The caller's arguments are on the stack already, so only this many more are put there. */
const AT_ONCE = 1000;

/** Runs `push`, `unshift` or `splice` with any number of new elements. */
function applyLong(key: Key, method: Method, list: unknown[], args: unknown[]): unknown {
  const { length } = list;
  const result = method.apply(list, args.slice(0, AT_ONCE));
  if (args.length <= AT_ONCE) return result;
  const start = key === 'splice' ? Math.trunc(Number(args[0])) || 0 : key === 'push' ? length : 0;
  const first = start < 0 ? Math.max(length + start, 0) : Math.min(start, length);
  const tail = list.splice(first + AT_ONCE - (key === 'splice' ? 2 : 0));
  for (const element of args.slice(AT_ONCE).concat(tail)) list.push(element);
  return key === 'splice' ? result : list.length;
}

/** Runs a mutating method on the data in one go, so that no listener sees it half done. */
export class ArrayView extends ObservedView {
  declare readonly source: unknown[];

  protected override write(key: Key, value: unknown, apply: () => boolean): boolean {
    return key === 'length' && value !== this.source.length
      ? this.rearrange(apply)
      : super.write(key, value, apply);
  }

  protected override method(key: Key, method: Method): Runner | undefined {
    const { source, family } = this;
    const view = (element: unknown): unknown => family.viewOf(element);
    const apply = (args: unknown[]): unknown =>
      applyLong(key, method, source, args.map(this.strip));
    const run = (args: unknown[]): unknown => this.rearrange(() => apply(args));
    switch (key) {
      case 'push':
        return (items) => {
          const indexes = items.map((_, at) => source.length + at);
          return family.audience.writeKeys(source, indexes, () => apply(items));
        };
      case 'pop':
        return () => {
          const last = source.length - 1;
          // A hole is no element, so only the array as a whole shows that it has gone.
          if (!(last in source)) return run([]);
          return view(family.audience.writeKeys(source, [last], () => apply([])));
        };
      case 'shift':
      case 'unshift':
      case 'reverse':
      case 'fill':
      case 'copyWithin':
        return (args) => view(run(args));
      case 'splice':
        return (args) => (run(args) as unknown[]).map(view);
      case 'sort':
        return ([order]) => {
          const byViews = (a: unknown, b: unknown): unknown => (order as Method)(view(a), view(b));
          return view(run([typeof order === 'function' ? byViews : order]));
        };
      default:
        return super.method(key, method);
    }
  }

  private rearrange<R>(apply: () => R): R {
    const { source } = this;
    const previous = source.slice();
    return this.family.audience.write(source, undefined, apply, () =>
      sameElements(previous, source) ? [] : [{ keys: [], previous, value: source.slice() }],
    );
  }
}
