import { describe, expect, test } from 'vitest';
import { bundle, sizeOf } from '../src/budgets/bundle';
import { bundles, coreBundle } from '../src/budgets/limits';

test.each(bundles.filter(({ ceiling }) => ceiling))(
  '$names from $from stays under its ceiling',
  async (measured) => {
    expect((await sizeOf(measured)).gzipped).toBeLessThanOrEqual(measured.ceiling);
  },
);

describe('a bundle holds only what is imported', async () => {
  const basic = await bundle(`export ${coreBundle.names} from '@pathlens/core';`, false);
  const whole = await bundle(`export * from '@pathlens/core';`, false);
  const optics = `allOf compose eachKey find findOrAppend firstOf getter iso keyIgnoreCase keysWhere
    lazy lens optional partsOf prism select struct traversal when withDefault`.split(/\s+/);

  test.each(optics)('%s', (name) => {
    // The bundler adds a digit to a name that is taken.
    const declaration = new RegExp(`^(function|var) ${name}\\d*\\b`, 'm');
    expect(declaration.test(whole)).toBe(true);
    expect(declaration.test(basic)).toBe(false);
  });

  test.each(['assign', 'insertAll', 'moveOnto', 'rename', 'swap'])(
    '%s is in no bundle of the other operations',
    async (name) => {
      const others = 'get set insert move batch mutate assign insertAll moveOnto rename swap'
        .split(' ')
        .filter((other) => other !== name);
      const without = await bundle(`export { ${others} } from '@pathlens/core';`, false);
      const declaration = new RegExp(`^(function|var) ${name}At\\d*\\b`, 'm');
      expect([declaration.test(whole), declaration.test(without)]).toEqual([true, false]);
    },
  );

  test('batch and mutate, and their containers, stay out', () => {
    const theirs =
      /\b(PrivateCopies|InPlaceWrites|applyAll|function mutate|var mutate|var batch)\b/;
    expect([theirs.test(whole), theirs.test(basic)]).toEqual([true, false]);
  });

  test('an import that is not used leaves nothing', async () => {
    expect(await bundle(`import { when } from '@pathlens/core';`, true)).toBe('');
  });

  test('code is generated only with /compile', async () => {
    const generates = /\b(Function|eval)\(/;
    expect(generates.test(await bundle(`export * from '@pathlens/core/compile';`, false))).toBe(
      true,
    );
    expect(generates.test(whole)).toBe(false);
  });
});
