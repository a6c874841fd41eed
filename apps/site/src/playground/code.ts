import { jsonScalar } from '../json/print';
import type { Operation, Syntax } from './scene';

/** A JavaScript string literal. Invisible characters are escaped, so it reads as it runs. */
export function stringLiteral(text: string): string {
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) =>
      character === '\n' ? '\\n' : `\\u{${character.codePointAt(0)?.toString(16)}}`,
    );
  return `'${escaped}'`;
}

export function keyLiteral(key: string): string {
  // Unless it is computed, this key would set the literal's prototype.
  if (key === '__proto__') return `['${key}']`;
  return /^[a-z_$][\w$]*$/i.test(key) ? key : stringLiteral(key);
}

/** A JSON value as a JavaScript expression. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value !== 'object' || !value) return jsonScalar({ value });
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  const fields = Object.entries(value).map(
    ([key, child]) => `${keyLiteral(key)}: ${literal(child)}`,
  );
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

/**
 * A callback for `modify`, from code such as `(n) => n / 2`. After `**` TypeScript cannot know the
 * type of a match, so there the parameter states it.
 */
export const callbackCode = (code: string, type: string, path: string): string =>
  path.includes('**') ? code.replace(')', `: ${type})`) : code;

const JSON_PATH_IMPORT =
  "import { jsonPath } from 'pathlens/jsonpath'; // needs: npm install json-p3 re2js";

/** The module that does what the playground did, given `data`. The arguments are already code. */
export function moduleFor(operation: Operation, syntax: Syntax, args: readonly string[]): string {
  const lines = [`import { ${operation} } from 'pathlens';`];
  if (syntax === 'jsonpath') lines.push(JSON_PATH_IMPORT);
  return [...lines, `${operation}(data, ${args.join(', ')});`].join('\n');
}

/** The module that reads all the matches of a native path. */
export const codeToRead = (path: string): string =>
  moduleFor('getAll', 'native', [stringLiteral(path)]);
