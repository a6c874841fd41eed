import type { Either } from 'fp-ts/lib/Either.js';
import type { Option } from 'fp-ts/lib/Option.js';

// fp-ts declares these shapes publicly. Its constructors are not imported, because the only build
// of them that Node's ESM loader takes is CommonJS, which a bundler would include whole.

export const none: Option<never> = { _tag: 'None' };

export const asSome = <A>(value: A): Option<A> => ({ _tag: 'Some', value });

export const asLeft = <E>(left: E): Either<E, never> => ({ _tag: 'Left', left });

export const asRight = <A>(right: A): Either<never, A> => ({ _tag: 'Right', right });
