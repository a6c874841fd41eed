import { inspect } from 'node-inspect-extracted';
import { isNested } from '../json/tree';

type Log = (...values: unknown[]) => void;

const cellText = (value: unknown): string => inspect(value, { breakLength: Infinity });

function tableOf(data: object, columns?: string[]): string {
  const entries: [unknown, unknown][] =
    data instanceof Map ? [...data] : Object.entries(data instanceof Set ? [...data] : data);
  const records = entries.map(([, row]) => (isNested(row) ? row : { Values: row }));
  const keys = columns ?? [...new Set(records.flatMap((record) => Object.keys(record)))];
  const cellsOf = (record: object): string[] =>
    keys.map((key) => (Object.hasOwn(record, key) ? cellText(Reflect.get(record, key)) : ''));
  const lines = [
    ['(index)', ...keys],
    ...entries.map(([index], row) => [String(index), ...cellsOf(records[row])]),
  ];
  const widths = lines[0].map((_, at) =>
    lines.reduce((widest, cells) => Math.max(widest, cells[at].length), 0),
  );
  return lines
    .map((cells) => cells.map((cell, at) => cell.padEnd(widths[at])).join('  '))
    .map((line) => line.trimEnd())
    .join('\n');
}

/** A `console` with all of the real one's methods. Those that are not named here print as `log`. */
export function consoleFor(log: Log, error: Log): Record<string, unknown> {
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const printAny: Log = (...values) => (values.length ? log(...values) : undefined);
  function elapsed(label = 'default'): void {
    log(`${label}: ${(performance.now() - (starts.get(label) ?? Number.NaN)).toFixed(3)}ms`);
  }
  return {
    ...Object.fromEntries(Object.keys(console).map((name) => [name, printAny])),
    log,
    error,
    dir: (value: unknown) => log(value),
    table: (data: unknown, columns?: string[]) =>
      log(isNested(data) ? tableOf(data, columns) : data),
    assert(holds: unknown, ...values: unknown[]): void {
      if (!holds) error('Assertion failed', ...values);
    },
    count(label = 'default'): void {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = 'default') => void counts.delete(label),
    time: (label = 'default') => void starts.set(label, performance.now()),
    timeLog: elapsed,
    timeEnd: elapsed,
  };
}
