import { codeToRead, stringLiteral } from '../playground/code';
import type { AskCompiler } from './client';
import type { Description } from './describe';

/** A call with a path in it, on a `data` of this type. */
export interface PathCall {
  readonly dataType: string;
  readonly path: string;
  /** The module that makes the call, as `moduleFor` writes it. */
  readonly code: string;
  /** Another module with the same path, of which it is only asked whether it compiles. */
  readonly secondCode?: string;
}

export interface CallError {
  readonly message: string;
  /** Whether the compiler blames the path, and not another argument. */
  readonly inPath: boolean;
}

/** What the compiler knows about a path. It is asked through a small program that holds the path. */
export interface PathTypes {
  errorIn(call: PathCall): Promise<CallError | undefined>;
  /** The declaration of a constant that holds the path's matches. */
  matches(dataType: string, path: string): Promise<Description | undefined>;
  /** The whole paths that this beginning of one can become. For a typo, those it may have meant. */
  complete(dataType: string, typed: string): Promise<string[]>;
}

const withData = (code: string, dataType: string): string =>
  `${code}\ndeclare const data: ${dataType};`;

/** A path without the punctuation that differs between `a.b` and `a["b"]`. */
const plain = (path: string): string => path.replace(/[.["\\]/g, '').toLowerCase();

/** The paths that start most like the typed one come first. */
function byLikeness(paths: string[], typed: string): string[] {
  const shared = (path: string): number => [...typed].findIndex((sign, at) => sign !== path[at]);
  return paths.toSorted((a, b) => shared(b) - shared(a));
}

export const pathTypes = (ask: AskCompiler): PathTypes => ({
  async errorIn({ dataType, path, code }) {
    const [error] = await ask('errors', withData(code, dataType));
    if (!error) return undefined;
    const pathStart = code.indexOf(`(data, ${stringLiteral(path)}`) + '(data, '.length;
    return { message: error.message, inPath: error.from === pathStart };
  },
  async matches(dataType, path) {
    const call = codeToRead(path).replace('\n', '\nconst matches = ');
    const code = withData(call, dataType);
    // A path that does not compile has no type worth showing.
    if ((await ask('errors', code)).length) return undefined;
    return ask('hover', { code, at: code.indexOf('matches') });
  },
  async complete(dataType, typed) {
    const call = codeToRead(typed);
    const at = call.lastIndexOf("'");
    const found = await ask('complete', { code: withData(call, dataType), at });
    const paths = found.map(({ value }) => value);
    const longer = paths.filter((path) => plain(path).startsWith(plain(typed)));
    const isTypo = !longer.length && /\w$/.test(typed);
    return (isTypo ? byLikeness(paths, typed) : longer).filter((path) => path !== typed);
  },
});
