import { type ViewKind, viewKindOf } from '../data/kind';
import { isObject } from '../data/raw';
import { Audience } from './audience';

interface Member {
  readonly proxy: object;
  /** Brings the view up to date with the data, unless it always is. */
  refresh?(): void;
}

export type Members = Record<ViewKind, new (source: never, family: Family) => Member>;

/** The views that came from one call of `observe`: one for each object, wherever it stands. */
export class Family {
  readonly audience: Audience = new Audience();
  /** By source and also by proxy, since a getter can return a view. */
  private readonly members: WeakMap<object, Member> = new WeakMap();

  constructor(private readonly classes: Members) {}

  viewOf(value: unknown): unknown {
    if (!isObject(value)) return value;
    let member = this.members.get(value);
    if (!member) {
      const kind = viewKindOf(value);
      if (!kind) return value;
      member = new this.classes[kind](value as never, this);
      this.members.set(value, member).set(member.proxy, member);
    }
    member.refresh?.();
    return member.proxy;
  }

  /** The view of a value that was reached as `holder[key]`. */
  childView(holder: object, key: unknown, value: unknown): unknown {
    const view = this.viewOf(value);
    if (!Object.is(view, value)) this.audience.graph.reached(holder, key, value as object);
    return view;
  }
}
