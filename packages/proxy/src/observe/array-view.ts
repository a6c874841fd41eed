import type { Key } from '../data/properties';
import { strip } from '../data/strip';
import type { Method } from '../view/view';
import { ObservedView } from './observed-view';

const sameElements = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length &&
  a.findIndex(
    (element, at) => !Object.is(element, b[at]) || (element === undefined && at in a !== at in b),
  ) < 0;

/** Runs a mutating method on the data in one go, so that no listener sees it half done. */
export class ArrayView extends ObservedView {
  declare readonly source: unknown[];

  protected override write(key: Key, value: unknown, apply: () => boolean): boolean {
    return key === 'length' && value !== this.source.length
      ? this.rearrange([], apply)
      : super.write(key, value, apply);
  }

  protected override method(key: Key, method: Method): Method {
    const { source, family } = this;
    const view = (element: unknown): unknown => family.viewOf(element);
    const run = (args: unknown[], inserted: readonly unknown[] = args): unknown =>
      this.rearrange(inserted, () => method.apply(source, args));
    switch (key) {
      case 'push':
        return (...items) => {
          const indexes = items.map((_, at) => source.length + at);
          return family.audience.writeKeys(source, indexes, () =>
            method.apply(source, items.map(strip)),
          );
        };
      case 'pop':
        return () =>
          view(family.audience.writeKeys(source, [source.length - 1], () => method.call(source)));
      case 'shift':
      case 'unshift':
      case 'reverse':
      case 'fill':
        return (...args) => view(run(args.map(strip)));
      case 'copyWithin':
        return (...args) => view(run(args, source));
      case 'splice':
        return (...args) => (run(args.map(strip)) as unknown[]).map(view);
      case 'sort':
        return (order) => {
          const byViews = (a: unknown, b: unknown): unknown => (order as Method)(view(a), view(b));
          return view(run([typeof order === 'function' ? byViews : order], []));
        };
      default:
        return super.method(key, method);
    }
  }

  private rearrange<R>(inserted: readonly unknown[], apply: () => R): R {
    const { source } = this;
    const previous = source.slice();
    return this.family.audience.write(source, undefined, apply, () =>
      sameElements(previous, source)
        ? []
        : [{ keys: [], previous, value: source.slice(), inserted }],
    );
  }
}
