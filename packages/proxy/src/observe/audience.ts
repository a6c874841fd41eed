import { absent, type Target } from '@pathlens/core';
import { childAt } from '../data/children';
import type { Change, Read } from '../types/events';
import { changeOf, changesAt, type Edit, type Scope } from './edit';
import { Locator } from './locator';
import { isWithin, matchWrite } from './match';
import { keysOf, waysAlong } from './ways';

export interface Listener {
  readonly path?: Target;
  readonly onChange?: (change: Change) => void;
  readonly onRead?: (read: Read) => void;
  readonly signal?: { readonly aborted: boolean };
}

type Subscription = readonly [listener: Listener, locator: Locator];

/** Runs every call, even past one that throws, and then throws the first error. */
function runAll(calls: readonly (() => void)[]): void {
  const errors: unknown[] = [];
  for (const call of calls) {
    try {
      call();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/** The listeners of one family of views. */
export class Audience {
  private subscriptions: readonly Subscription[] = [];
  private locators: readonly Locator[] = [];
  private reporting = false;

  add(root: object, listener: Listener): void {
    const locator = this.locators.find((known) => known.root === root) ?? new Locator(root);
    this.keep([...this.subscriptions, [listener, locator]]);
  }

  reached(holder: object, key: unknown, child: object): void {
    for (const locator of this.locators) locator.reached(holder, key, child);
  }

  read(holder: object, key: unknown, value: unknown): void {
    // What `onRead` itself reads would call it again without end.
    if (this.reporting || !this.subscriptions.some(([listener]) => listener.onRead)) return;
    this.reporting = true;
    try {
      runAll(this.active().map((it) => () => tellRead(it, holder, key, value)));
    } finally {
      this.reporting = false;
    }
  }

  /** Runs a write, and reports the edits that `compare` finds after it, even if it threw. */
  write<R>(holder: object, scope: Scope, apply: () => R, compare: () => Edit[]): R {
    const waiting = this.active().map((it) => [it[0], expect(it, holder, scope)] as const);
    try {
      return apply();
    } finally {
      const edits = compare();
      if (edits.length) {
        for (const locator of this.locators) locator.edited(holder, edits);
        // Every change is worked out before a listener gets the chance to write again.
        const calls = waiting.flatMap(([{ onChange, signal }, changesFrom]) =>
          (changesFrom?.(edits) ?? []).map((change) => () => signal?.aborted || onChange?.(change)),
        );
        runAll(calls);
      }
    }
  }

  /** Runs a write that can touch only these keys. */
  writeKeys<R>(holder: object, keys: readonly unknown[], apply: () => R): R {
    const before = keys.map((key) => childAt(holder, key));
    return this.write(holder, keys, apply, () =>
      keys
        .map(
          (key, at): Edit => ({ keys: [key], previous: before[at], value: childAt(holder, key) }),
        )
        .filter((edit) => !Object.is(edit.previous, edit.value)),
    );
  }

  private active(): readonly Subscription[] {
    if (this.subscriptions.some(([listener]) => listener.signal?.aborted)) {
      this.keep(this.subscriptions);
    }
    return this.subscriptions;
  }

  private keep(subscriptions: readonly Subscription[]): void {
    this.subscriptions = subscriptions.filter(([listener]) => !listener.signal?.aborted);
    this.locators = [...new Set(this.subscriptions.map(([, locator]) => locator))];
  }
}

function expect(
  [{ path, onChange }, locator]: Subscription,
  holder: object,
  scope: Scope,
): ((edits: readonly Edit[]) => Change[]) | undefined {
  const route = onChange && locator.routeTo(holder);
  if (!route) return undefined;
  if (path === undefined) return (edits) => changesAt(keysOf(route), edits);
  const site = { root: locator.root, holder, scope, ways: locator.waysTo(holder, route) };
  return matchWrite(site, path, keysOf(route));
}

function tellRead(
  [{ path, onRead }, locator]: Subscription,
  holder: object,
  key: unknown,
  value: unknown,
): void {
  const route = onRead && locator.routeTo(holder);
  if (!route) return;
  const keys = [...keysOf(route), key];
  if (path !== undefined) {
    const ways = waysAlong(route, holder);
    if (!isWithin({ root: locator.root, holder, scope: [key], ways, assumed: true }, path, keys)) {
      return;
    }
  }
  onRead(changeOf(keys, absent, value));
}
