import { type Viewing, views } from '../data/raw';
import type { Method } from '../view/methods';
import type { Family } from './observed-view';

/**
 * A Date's view is a real Date whose setters are passed on to the data. A proxy would lose its
 * milliseconds in `new Date(view)`, and fail every native check for a Date.
 */
export class DateView implements Viewing {
  readonly proxy: Date = new Date(0);

  constructor(
    readonly source: Date,
    readonly family: Family,
  ) {
    for (const name of Object.getOwnPropertyNames(Date.prototype)) {
      if (!name.startsWith('set')) continue;
      const value: Method = (...args) => this.set(name, args);
      Object.defineProperty(this.proxy, name, { value, writable: true, configurable: true });
    }
    views.set(this.proxy, this);
  }

  /** Brings the view up to date with the data. */
  refresh(): void {
    Date.prototype.setTime.call(this.proxy, this.source.getTime());
  }

  private set(name: string, args: unknown[]): unknown {
    const { source } = this;
    const previous = new Date(source);
    const apply = (): unknown => Reflect.apply(Reflect.get(source, name), source, args);
    return this.family.audience.write(source, undefined, apply, () => {
      this.refresh();
      return Object.is(previous.getTime(), source.getTime())
        ? []
        : [{ keys: [], previous, value: new Date(source) }];
    });
  }
}
