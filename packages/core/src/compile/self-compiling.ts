import { bind, definitionOf, type Unbound } from '../operations/bind';
import { fastestFormOf } from './hot-routes';

/** Binds an operation so that it counts each route's calls, and runs the compiled form of a hot one. */
export function selfCompiling(plain: object): never {
  const { operation, traits } = definitionOf(plain);
  const counting: Unbound = (containers, source, route, a, b) =>
    // `batch` and `mutate` bring containers of their own, which generated code does not serve.
    operation(containers, source, containers.length ? route : fastestFormOf(route), a, b);
  // `bind` counts the arguments of a call against this.
  Object.defineProperty(counting, 'length', { value: operation.length });
  return bind(counting, traits);
}
