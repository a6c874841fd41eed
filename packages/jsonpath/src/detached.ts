/** A copy of a string, for a cache. A slice of a large text would keep all of that text alive. */
export const detached = (text: string): string => JSON.parse(JSON.stringify(text));
