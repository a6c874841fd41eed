import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judge, type Verdict } from './generated/judge';
import { anyWrite } from './generated/writes';

// Random writes on random types are compiled. Those that compile are run, and each result is
// checked against the type that the compiler gave the call. Set SEED to try others.

const writes = fc.sample(anyWrite, 1200);

const liesIn = (verdicts: Verdict[]): string[] => verdicts.flatMap(({ lie }) => lie ?? []);

const operationOf = ({ call }: { call: string }): string => call.slice(0, call.indexOf('('));

test('no write that strictWrites accepts gives a result of another type', () => {
  const accepted = judge(writes, true);
  expect(liesIn(accepted)).toEqual([]);

  // Refusing everything would pass too.
  const working = accepted.filter(({ wrote }) => wrote).map(({ write }) => write);
  expect(working.length).toBeGreaterThan(writes.length / 4);
  const tried = new Set(working.map(operationOf));
  expect([...new Set(writes.map(operationOf))].filter((name) => !tried.has(name))).toEqual([]);
});

test('without the setting, the same check finds such writes', () => {
  expect(liesIn(judge(writes.slice(0, 200), false)).length).toBeGreaterThan(5);
});
