import type { Key } from '../data/properties';
import { views } from '../data/raw';
import { isPlain } from '../data/shape';
import { type Method, View } from './view';

/** A view that changes what keys mean. */
export abstract class Layer extends View {
  /** The same kind of view, laid over another source. */
  abstract over(source: object): object;

  /** A class's own code goes on seeing its keys as they are. */
  protected override runsOnSource(): boolean {
    return super.runsOnSource() || !(Array.isArray(this.source) || isPlain(this.source));
  }

  /** An observed array runs its mutating methods itself, and hands out elements without the layer. */
  protected override method(key: Key, method: Method): Method {
    const { source, proxy } = this;
    const call = super.method(key, method);
    if (!Array.isArray(source) || !views.has(source)) return call;
    const layered = (): Map<unknown, unknown> =>
      new Map(Array.from(source, (element, at) => [element, this.child(`${at}`, element)]));
    return (...args) => {
      if (key === 'pop' || key === 'shift') {
        return this.child(`${key === 'pop' ? source.length - 1 : 0}`, method.call(source));
      }
      if (key === 'splice') {
        const shown = layered();
        return (method.apply(source, args) as unknown[]).map((element) => shown.get(element));
      }
      if (key === 'sort' && typeof args[0] === 'function') {
        const [order, shown] = [args[0], layered()];
        args[0] = (a: unknown, b: unknown): unknown => order(shown.get(a), shown.get(b));
      }
      const result = call.apply(proxy, args);
      return result === source ? proxy : result;
    };
  }
}
