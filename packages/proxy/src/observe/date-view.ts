import { views } from '../data/raw';
import { methodOver } from '../view/methods';
import { watchWhole } from './edit';
import type { Family } from './family';

/**
 * A Date's view is a real Date whose setters are passed on to the data. A proxy would lose its
 * milliseconds in `new Date(view)`, and fail every native check for a Date.
 */
export class DateView {
  readonly proxy: Date = new Date(0);

  constructor(
    readonly source: Date,
    readonly family: Family,
  ) {
    for (const name of Object.getOwnPropertyNames(Date.prototype)) {
      if (!name.startsWith('set')) continue;
      const value = methodOver(source, name, (args) =>
        family.audience.write(watchWhole(source), () => {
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
