import { inspect } from 'node:util';
import { PathError } from '@pathlens/core';
import { isImmutable } from 'immutable';

export function heading(text: string): void {
  console.log(`\n# ${text}\n`);
}

function result(call: () => unknown): string {
  try {
    const value = call();
    return isImmutable(value)
      ? `${value}`
      : inspect(value, { depth: 6, breakLength: 90, compact: 6 });
  } catch (error) {
    if (error instanceof PathError) return `PathError ${error.code}: ${error.message}`;
    throw error;
  }
}

/** Prints a call's own source, then what it gives. */
export function show(call: () => unknown): void {
  console.log(`  ${`${call}`.replace(/^\(\) =>\s*/, '')}`);
  console.log(`  => ${result(call).replaceAll('\n', '\n     ')}\n`);
}
