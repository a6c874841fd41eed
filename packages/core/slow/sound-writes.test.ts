import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judge, type Verdict } from './generated/judge';
import { anyWrite } from './generated/writes';

// Random writes on random types are compiled. Those that compile are run, and each result is
// checked against the type that the compiler gave the call. Set SEED to try others.

const writes = fc.sample(anyWrite, 1600);

const liesIn = (verdicts: Verdict[]): string[] => verdicts.flatMap(({ lie }) => lie ?? []);

const formOf = ({ form }: { form: number }): number => form;

test('no write that the compiler accepts gives a result of another type', () => {
  const accepted = judge(writes);
  expect(liesIn(accepted)).toEqual([]);

  // Refusing everything would pass too.
  const working = accepted.filter(({ wrote }) => wrote).map(({ write }) => write);
  expect(working.length).toBeGreaterThan(writes.length / 4);
  const tried = new Set(working.map(formOf));
  expect([...new Set(writes.map(formOf))].filter((form) => !tried.has(form))).toEqual([]);
});

test('the same check finds such results among writes that are not checked', () => {
  const unchecked = writes
    .filter(({ call }) => call.startsWith("set(data, '") || call.startsWith('set(data, ['))
    .map((write) => ({
      ...write,
      call: write.call.replace(/('[^']*'|\[.*?\]), /, 'unchecked($1), '),
    }));
  expect(liesIn(judge(unchecked)).length).toBeGreaterThan(5);
});
