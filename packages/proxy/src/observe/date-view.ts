import { views } from '../data/raw';
import { methodOver } from '../view/methods';
import type { Family } from './family';
import type { Node } from './node';
import { watchWhole } from './watch';

/**
 * A Date's view is a real Date whose setters are passed on to the data. A proxy would lose its
 * milliseconds in `new Date(view)`, and fail every native check for a Date.
 */
export class DateView {
  readonly proxy: Date = new Date(0);
  readonly source: Date;

  constructor(
    readonly node: Node,
    readonly family: Family,
  ) {
    const source = node.source as Date;
    this.source = source;
    for (const name of Object.getOwnPropertyNames(Date.prototype)) {
      if (!name.startsWith('set')) continue;
      const value = methodOver(source, name, (args) =>
        family.reporter.write(watchWhole(node), () => {
          Reflect.apply(Reflect.get(source, name), source, args);
          return this.refresh();
        }),
      );
      Object.defineProperty(this.proxy, name, { value, writable: true, configurable: true });
    }
    views.set(this.proxy, this);
  }

  refresh(): number {
    return Date.prototype.setTime.call(this.proxy, this.source.getTime());
  }
}
