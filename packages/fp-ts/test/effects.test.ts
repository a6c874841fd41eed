import fc from 'fast-check';
import * as A from 'fp-ts/Array';
import * as Const from 'fp-ts/Const';
import * as E from 'fp-ts/Either';
import * as IO from 'fp-ts/IO';
import * as O from 'fp-ts/Option';
import * as RTE from 'fp-ts/ReaderTaskEither';
import * as State from 'fp-ts/State';
import * as T from 'fp-ts/Task';
import * as TE from 'fp-ts/TaskEither';
import { describe, expect, it } from 'vitest';
import { runs } from '../../../vitest.runs';
import { modifyF } from '../src';

const range = (length) => Array.from({ length }, (_, at) => at);
const validation = E.getApplicativeValidation(A.getSemigroup());

/** Each Applicative, with a way to run one of its effects that succeeds. */
const applicatives = [
  ['Option', O.Applicative, (option) => option.value],
  ['Either', E.Applicative, (either) => either.right],
  ['validation', validation, (either) => either.right],
  ['Array', A.Applicative, ([only]) => only],
  ['IO', IO.Applicative, (io) => io()],
  ['State', State.Applicative, (state) => state(0)[0]],
  ['sequential Task', T.ApplicativeSeq, (task) => task()],
  ['parallel Task', T.ApplicativePar, (task) => task()],
  ['sequential TaskEither', TE.ApplicativeSeq, async (task) => (await task()).right],
  ['ReaderTaskEither', RTE.ApplicativeSeq, async (task) => (await task({})()).right],
];

describe.each(applicatives)('%s', (_, F, run) => {
  it('maps a great many foci', async () => {
    const count = runs(100_000);
    const { xs } = await run(modifyF(F)('xs[*]', (n) => F.of(n + 1))({ xs: range(count) }));
    expect(xs.length).toBe(count);
    expect(xs.findIndex((n, at) => n !== at + 1)).toBe(-1);
  });

  it('gives the same source for no change, and for no foci', async () => {
    const source = { xs: [1, Number.NaN, {}] };
    expect(await run(modifyF(F)('xs[*]', (x) => F.of(x))(source))).toBe(source);
    expect(await run(modifyF(F)('ys[*]', () => F.of(0))(source))).toBe(source);
  });
});

describe('cost', () => {
  it('asks the Applicative for a constant amount of work a focus', () => {
    const calls = (length) => {
      let count = 0;
      const counted = (method) => (a, b) => {
        count++;
        return method(a, b);
      };
      const { of, map, ap } = O.Applicative;
      modifyF({ of: counted(of), map: counted(map), ap: counted(ap) })('[*]', O.some)(
        range(length),
      );
      return count;
    };
    expect(calls(50_000) / calls(5_000)).toBeLessThan(10.1);
  });

  it('gathers 100,000 errors in order, copying each once a level', () => {
    let copied = 0;
    const concat = (a, b) => {
      copied += a.length + b.length;
      return a.concat(b);
    };
    const check = modifyF(E.getApplicativeValidation({ concat }))('[*]', (n) => E.left([n]));
    expect(check(range(100_000))).toEqual(E.left(range(100_000)));
    expect(copied).toBeLessThanOrEqual(100_000 * 17);
  });
});

describe('order', () => {
  it('fails with the first error', () => {
    const check = (n) => (n % 2 ? E.left(n) : E.right(n));
    expect(modifyF(E.Applicative)('[*]', check)([2, 4, 5, 6, 7])).toEqual(E.left(5));
    expect(modifyF(validation)('[*]', (n) => E.mapLeft(A.of)(check(n)))([2, 5, 6, 7])).toEqual(
      E.left([5, 7]),
    );
    expect(modifyF(O.Applicative)('[*]', O.fromNullable)([1, null])).toEqual(O.none);
  });

  it('threads a state through 100,000 foci', () => {
    const label = modifyF(State.Applicative)('[*]', () => (next) => [next, next + 1]);
    expect(label(Array(100_000).fill('x'))(0)).toEqual([range(100_000), 100_000]);
  });

  it('starts no sequential task before the last has ended, nor after a failure', async () => {
    const log = [];
    const step = (n) => async () => {
      log.push(`start ${n}`);
      await new Promise((resolve) => setImmediate(resolve));
      log.push(`end ${n}`);
      return n === 2 ? E.left('stop') : E.right(n);
    };
    expect(await modifyF(TE.ApplicativeSeq)('[*]', step)(range(5))()).toEqual(E.left('stop'));
    expect(log).toEqual(['start 0', 'end 0', 'start 1', 'end 1', 'start 2', 'end 2']);
  });

  it.each([
    ['Task', T.ApplicativePar, (task) => task, (task) => task()],
    ['TaskEither', TE.ApplicativePar, TE.fromTask, async (task) => (await task()).right],
    [
      'ReaderTaskEither',
      RTE.ApplicativePar,
      RTE.fromTask,
      async (task) => (await task({})()).right,
    ],
    [
      'Task validation',
      TE.getApplicativeTaskValidation(T.ApplyPar, A.getSemigroup()),
      TE.fromTask,
      async (task) => (await task()).right,
    ],
  ])('starts each parallel %s in order, and keeps results in place', async (_, F, lift, run) => {
    for (const length of range(40)) {
      const started = [];
      const finishers = [];
      // None ends until all have started, and then they end backwards.
      const task = (n) => () =>
        new Promise((resolve) => {
          finishers.unshift(() => resolve(`#${n}`));
          if (started.push(n) === length) for (const finish of finishers) finish();
        });
      const result = await run(modifyF(F)('[*]', (n) => lift(task(n)))(range(length)));
      expect(started).toEqual(range(length));
      expect(result).toEqual(range(length).map((n) => `#${n}`));
    }
  });
});

describe('effects with several results', () => {
  it("agrees with fp-ts's traverse for Array and Const", () => {
    const choices = fc.array(fc.array(fc.integer(), { maxLength: 3 }), { maxLength: 6 });
    fc.assert(
      fc.property(choices, (lists) => {
        for (const F of [A.Applicative, Const.getApplicative(A.getMonoid())]) {
          expect(modifyF(F)('[*]', (list) => list)(lists)).toEqual(A.sequence(F)(lists));
        }
      }),
    );
  });

  it('runs nothing until asked, and afresh each time', async () => {
    let next = 0;
    const source = { xs: [null, null, null] };
    const io = modifyF(IO.Applicative)('xs[*]', () => () => next++)(source);
    const task = modifyF(T.ApplicativeSeq)('xs[*]', () => async () => next++)(source);
    expect(next).toBe(0);
    expect([io(), io()]).toEqual([{ xs: [0, 1, 2] }, { xs: [3, 4, 5] }]);
    expect(await Promise.all([task(), task()])).toEqual([{ xs: [6, 8, 10] }, { xs: [7, 9, 11] }]);
  });
});
