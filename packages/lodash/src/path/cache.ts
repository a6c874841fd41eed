import type { Key } from './key';
import { tokenize } from './tokenize';

// An object, not a Map: looking a path up here interns it for the `in` test that follows.
const cache: Record<string, Key[] | undefined> = { __proto__: null as never };
const arrivals: string[] = [];

/** The keys of a text with dots or brackets. A full cache drops its oldest path for each new one. */
export const nestedKeys = (text: string): readonly Key[] | undefined => {
  const capacity = 8192;
  const longest = 500;
  let keys = cache[text];
  // Single keys stay out. They are often ids, which would crowd out the paths.
  if (!keys && /\.|\[[^[\]]*]/.test(text)) {
    keys = tokenize(text);
    if (text.length < longest) {
      cache[text] = keys;
      if (capacity < arrivals.push(text)) delete cache[arrivals.shift() as string];
    }
  }
  return keys;
};
