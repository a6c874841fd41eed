import { viewKindOf } from '../data/kind';
import { isObject } from '../data/raw';
import { ArrayView } from './array-view';
import { Audience } from './audience';
import { CollectionView } from './collection-view';
import { DateView } from './date-view';
import { type Family, ObservedView } from './observed-view';

type Member = ObservedView | DateView;

export class ViewFamily implements Family {
  readonly audience: Audience = new Audience();
  /** By source and also by proxy, since a getter can return a view. */
  private readonly members: WeakMap<object, Member> = new WeakMap();

  viewOf(value: unknown): unknown {
    return this.memberFor(value)?.proxy ?? value;
  }

  childView(holder: object, key: unknown, value: unknown): unknown {
    const member = this.memberFor(value);
    if (member && member.source === value) this.audience.graph.reached(holder, key, member.source);
    return member?.proxy ?? value;
  }

  private memberFor(value: unknown): Member | undefined {
    if (!isObject(value)) return undefined;
    let member = this.members.get(value);
    if (!member) {
      member = this.create(value);
      if (member) this.members.set(value, member).set(member.proxy, member);
    }
    if (member instanceof DateView) member.refresh();
    return member;
  }

  private create(value: object): Member | undefined {
    switch (viewKindOf(value)) {
      case 'object':
        return new ObservedView(value, this);
      case 'array':
        return new ArrayView(value, this);
      case 'map':
      case 'set':
        return new CollectionView(value, this);
      case 'date':
        return new DateView(value as Date, this);
      default:
        return undefined;
    }
  }
}
