import { isBare } from '../data/kind';
import type { Key } from '../data/properties';
import { toRaw } from '../data/raw';
import { invoke, isMutator, type Method, type Runner, showing } from './methods';
import { View } from './view';

/** A view that changes what keys mean. */
export abstract class Layer extends View {
  /** The same kind of view, laid over another source. */
  abstract over(source: object): object;

  /**
   * A class's methods run on the instance, so that the layer does not change what their keys mean.
   */
  protected override runsOnSource(member?: unknown): boolean {
    return super.runsOnSource(member) || !isBare(this.source);
  }

  /** An observed array runs its mutating methods itself, and hands out elements without the layer. */
  protected override method(key: Key, method: Method): Runner | undefined {
    const { source, proxy } = this;
    const list = toRaw(source);
    const own = super.method(key, method);
    if (own || list === source || !Array.isArray(list) || !isMutator(key)) return own;
    return (args) => {
      // An element is shown as at the index that it had before the call.
      const end = key === 'pop' ? list.length - 1 : 0;
      const moved = key === 'sort' || key === 'splice' ? [...list.entries()] : [];
      const indexes = new Map(moved.map(([at, element]) => [element, at]));
      const show = (value: unknown): unknown =>
        value === source ? proxy : this.child(`${indexes.get(toRaw(value)) ?? end}`, value);
      return showing(key, show, (given) => invoke(method, source, given))(args);
    };
  }
}
