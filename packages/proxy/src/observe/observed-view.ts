import { absent } from '@pathlens/core';
import { isBound, onlyReads, tagOf } from '@pathlens/core/adapter';
import { isBare } from '../data/kind';
import { eachChild, isProbe, type Key, pathKey } from '../data/properties';
import { isObject, views } from '../data/raw';
import type { Method } from '../view/methods';
import { View } from '../view/view';
import type { Family } from './family';
import type { Node } from './node';
import { KeysWatch } from './watch';

/** The observed view of an object, and the base of those of arrays, Maps and Sets. */
export class ObservedView extends View {
  /** What is handed out for each function that the object has in a field. */
  private functions: WeakMap<Method, Method> | undefined = undefined;

  constructor(
    readonly node: Node,
    readonly family: Family,
  ) {
    super(node.source, family.graph);
  }

  /**
   * Answering `false` means closing the shadow. That is put off for an instance, whose closed
   * shadow would be logged wrongly.
   */
  isExtensible(shadow: object): boolean {
    if (isBare(this.source) && !Reflect.isExtensible(this.source)) this.preventExtensions(shadow);
    return !this.closed;
  }

  protected child(key: Key, value: unknown): unknown {
    if (typeof value === 'function') return this.functionView(value as Method);
    if (!isObject(value)) return value;
    return this.family.childView(this.node, pathKey(this.source, key), value);
  }

  protected override seen(key: Key, value: unknown): void {
    const { audience } = this.family;
    if (!audience.hearsReads || typeof key === 'symbol') return;
    audience.read(this.node, pathKey(this.source, key), value);
  }

  protected override missing(key: Key): undefined {
    if (!isProbe(key)) this.seen(key, absent);
  }

  protected override write(key: Key, _value: unknown, apply: () => boolean): boolean {
    return this.family.reporter.write(new KeysWatch(this.node, [pathKey(this.source, key)]), apply);
  }

  /** Code that runs on the data passes no trap, so its effect is found by comparing. */
  protected override onSource(
    member: Method,
    args: readonly unknown[],
    call: () => unknown,
  ): unknown {
    const { family, node } = this;
    const given = args.flatMap((arg) => (views.has(arg as object) && family.nodeFor(arg)) || []);
    // Comparing takes as long as the instance is large, which a lookup must not.
    const isLookup = onlyReads(node.source, member);
    const result = isLookup ? call() : family.reporter.bypass([node, ...given], call);
    if (tagOf(result) !== 'Promise') return this.resultView(result);
    return (result as Promise<unknown>).then((value) => this.resultView(value));
  }

  /** A result that is data, or a new list or record of data, must report what is written to it. */
  private resultView(result: unknown): unknown {
    if (!isObject(result)) return result;
    const { graph } = this.family;
    graph.index();
    let holdsData = graph.knows(result);
    if (!holdsData && isBare(result)) {
      eachChild(result, (child) => {
        holdsData ||= isObject(child) && graph.knows(child);
      });
    }
    return holdsData ? this.family.viewOf(result) : result;
  }

  /** An instance's arrow function or bound method has the original as its `this`. */
  private functionView(field: Method): Method {
    if (isBare(this.source)) return field;
    this.functions ??= new WeakMap();
    let shown = this.functions.get(field);
    if (!shown) {
      const apply = (_: Method, self: unknown, args: unknown[]): unknown =>
        this.onSource(field, [], () => field.apply(self, args));
      shown = isBound(field) ? new Proxy(field, { apply }) : field;
      if (shown !== field) views.set(shown, { source: field });
      this.functions.set(field, shown);
    }
    return shown;
  }
}
