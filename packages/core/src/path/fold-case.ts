/** One spelling for every letter case. Upper case comes first, so that ß and ss fold together. */
export const foldCase = (text: string): string => text.toUpperCase().toLowerCase();
