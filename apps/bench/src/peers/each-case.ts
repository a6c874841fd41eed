import type { Case, Tree } from '../data/shapes';
import type { Contender } from '../job';

/** Takes the cases in turn. `build` makes the call for one path ahead of time, untimed. */
export const eachCase =
  (build: (address: Case) => (source: Tree) => unknown): Contender<Case[]> =>
  (cases) => {
    const calls = cases.map(build);
    const results: unknown[] = [];
    return () => {
      for (let at = 0; at < calls.length; at++) results[at] = calls[at](cases[at].source);
      return results;
    };
  };

export const byText = (call: (source: Tree, path: string) => unknown): Contender<Case[]> =>
  eachCase(
    ({ text }) =>
      (source) =>
        call(source, text),
  );

export const byKeys = (call: (source: Tree, keys: string[]) => unknown): Contender<Case[]> =>
  eachCase(
    ({ keys }) =>
      (source) =>
        call(source, keys),
  );
