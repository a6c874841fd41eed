import { describe, fail } from '../error';
import { opticFor } from '../optic/optic';
import { ROUTE } from '../optic/target';
import type { Route } from '../path/route';
import type { AnyOptic } from '../types/kinds';
import { compiledRoute } from './build';

/**
 * The same optic, run through generated code. Use it for a path that runs very often.
 *
 * Where code generation is forbidden, it returns the optic as it was.
 *
 * @param optic An optic.
 * @returns An optic, which any operation takes in place of a path.
 * @category Compose optics
 * @example
 * ```ts
 * import { modify, optic } from '@pathlens/core';
 * import { compile } from '@pathlens/core/compile';
 *
 * const scores = compile(optic<{ score: number }[]>().at('[*].score'));
 * modify([{ score: 1 }], scores, (score) => score + 1); // => [{ score: 2 }]
 * ```
 */
export function compile<O extends AnyOptic>(optic: O): O {
  const route = (optic as { [ROUTE]?: Route } | undefined)?.[ROUTE];
  if (!route) {
    const fix = 'write compile(optic().at(path))';
    return fail('syntax', `compile takes an optic, found ${describe(optic)}: ${fix}`, '');
  }
  const compiled = route.compiled ? undefined : compiledRoute(route);
  return compiled ? opticFor(compiled) : optic;
}
