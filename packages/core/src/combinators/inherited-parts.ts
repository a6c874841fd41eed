import { containerOf, inheritsData } from '../walker/access';
import type { Place } from '../walker/place';
import type { Run } from '../walker/run';

// `struct` and `partsOf` write back only the parts that differ from what they read, since a callback
// returns the parts that it left alone too. A `set` of the whole means every part, so it also writes
// one that equals an inherited default.

export const isInherited = ({ above, via, key }: Place, run: Run): boolean =>
  !!above && !via && inheritsData(above.value, containerOf(above.value, run), key);
