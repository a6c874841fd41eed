import { do_not_optimize } from 'mitata';
import type { Modifier } from '../contenders/modifies';
import type { Reader } from '../contenders/reads';
import type { Writer } from '../contenders/sets';
import type { Address, Case, Tree } from '../data/shapes';
import { mustEqual, valueAt, withValue } from './expected';
import type { Job } from './workload';

type Call = (source: Tree, value: number) => unknown;

/** An operation on one path, and what it must do. */
export interface Task<Implementation> {
  bind(implementation: Implementation): (address: Address) => Call;
  /** Makes the call and throws if its result is wrong. */
  check(call: Call, given: Case): void;
  mutates?: boolean;
}

// No leaf holds a negative number, so no write can be skipped as a no-op.
const WRITTEN = -1;
const increment = (value: number): number => value + 1;

export const reading: Task<Reader> = {
  bind: (reader) => reader,
  check: (call, { source, keys, text }) =>
    mustEqual(call(source, WRITTEN), valueAt(source, keys), text),
};

export const setting: Task<Writer> = {
  bind: (writer) => writer,
  check: (call, { source, keys, text }) =>
    mustEqual(call(source, WRITTEN), withValue(source, keys, WRITTEN), text),
};

export const modifying: Task<Modifier> = {
  bind: (modifier) => (address) => modifier(address, increment),
  check(call, { source, keys, text }) {
    const expected = withValue(source, keys, increment(valueAt(source, keys)));
    mustEqual(call(source, WRITTEN), expected, text);
  },
};

export const assigning: Task<Writer> = {
  bind: (writer) => writer,
  check(call, { source, keys, text }) {
    const expected = withValue(source, keys, WRITTEN);
    call(source, WRITTEN);
    mustEqual(source, expected, text);
  },
  mutates: true,
};

function guardInputs(task: { mutates?: boolean }, cases: Case[]): () => void {
  const sources = [...new Set(cases.map(({ source }) => source))];
  const before = JSON.stringify(sources);
  return () => {
    if (!task.mutates) mustEqual(JSON.stringify(sources), before, 'the input was changed');
  };
}

/** Takes the cases in turn. What a contender can build ahead of time is built once a path, untimed. */
export function inTurn<I>(task: Task<I>, implementation: I, cases: Case[]): Job {
  const bind = task.bind(implementation);
  const built = new Map<string, Call>();
  const calls = cases.map((each) => {
    const call = built.get(each.text) ?? bind(each);
    built.set(each.text, call);
    return call;
  });
  const sources = cases.map(({ source }) => source);
  const checkInputs = guardInputs(task, cases);
  let value = WRITTEN;
  return {
    operations: cases.length,
    run() {
      // A writer that mutates would otherwise find its value in place on the second pass.
      value = value === WRITTEN - 1 ? WRITTEN - 2 : WRITTEN - 1;
      for (let i = 0; i < calls.length; i++) do_not_optimize(calls[i](sources[i], value));
    },
    verify() {
      for (const [i, each] of cases.entries()) task.check(calls[i], each);
      checkInputs();
    },
  };
}

/** Builds and uses each path once. The first third warm up the library's code, untimed. */
export function firstUse<I>(task: Task<I>, implementation: I, cases: Case[]): Job {
  const bind = task.bind(implementation);
  const checkInputs = guardInputs(task, cases);
  const use = (some: Case[]): void => {
    for (const each of some) do_not_optimize(bind(each)(each.source, WRITTEN));
  };
  const warmUp = Math.floor(cases.length / 3);
  const fresh = cases.slice(warmUp);
  use(cases.slice(0, warmUp));
  return {
    operations: fresh.length,
    run: () => use(fresh),
    verify() {
      for (const each of fresh.slice(0, 1000)) task.check(bind(each), each);
      checkInputs();
    },
  };
}
