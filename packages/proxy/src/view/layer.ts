import { isPlain } from '../data/kind';
import type { Key } from '../data/properties';
import { views } from '../data/raw';
import { invoke, type Method, type Runner } from './methods';
import { View } from './view';

/** A view that changes what keys mean. */
export abstract class Layer extends View {
  /** The same kind of view, laid over another source. */
  abstract over(source: object): object;

  /** A class's own code goes on seeing its keys as they are. */
  protected override runsOnSource(): boolean {
    return super.runsOnSource() || !(Array.isArray(this.source) || isPlain(this.source));
  }

  /** An observed array runs its mutating methods itself, and hands out elements without the layer. */
  protected override method(key: Key, method: Method): Runner | undefined {
    const { source, proxy } = this;
    const own = super.method(key, method);
    if (own || !Array.isArray(source) || !views.has(source)) return own;
    const layered = (): Map<unknown, unknown> =>
      new Map(Array.from(source, (element, at) => [element, this.child(`${at}`, element)]));
    return (args) => {
      if (key === 'pop' || key === 'shift') {
        return this.child(`${key === 'pop' ? source.length - 1 : 0}`, method.call(source));
      }
      if (key === 'splice') {
        const shown = layered();
        return (invoke(method, source, args) as unknown[]).map((element) => shown.get(element));
      }
      if (key === 'sort' && typeof args[0] === 'function') {
        const [order, shown] = [args[0], layered()];
        args[0] = (a: unknown, b: unknown): unknown => order(shown.get(a), shown.get(b));
      }
      const result = invoke(method, proxy, args);
      return result === source ? proxy : result;
    };
  }
}
