import type pino from 'pino';
import { expectTypeOf, test } from 'vitest';
import { format } from 'winston';
import { redact } from '../../src/tree';

test('a snapshot keeps the keys of an object, and promises nothing of their values', () => {
  expectTypeOf(redact({ pin: 1 }, ['**.any'])).toEqualTypeOf<{ pin: unknown }>();
  expectTypeOf(redact([1], ['[0]'])).toEqualTypeOf<unknown[]>();
  expectTypeOf(redact(new Date(), [])).toBeUnknown();
  expectTypeOf(redact(['pin'], { with: (value) => `${value}` })({ pin: 1 })).toEqualTypeOf<{
    pin: unknown;
  }>();
});

test('it fits into loggers', () => {
  const hide = redact(['**.password']);
  expectTypeOf({
    formatters: { log: hide },
    serializers: { err: hide },
  }).toExtend<pino.LoggerOptions>();
  expectTypeOf(format).toBeCallableWith((info) => hide(info) as typeof info);
});
