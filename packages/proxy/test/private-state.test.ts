// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import jsTokens from 'js-tokens';
import { expect, test } from 'vitest';
import { TEXT, tokensOf } from '../src/data/tokens';
import { record } from './record';

// Classes are given as text, so that no compiler rewrites them.
const instanceOf = (body) => new Function(`return new (class Sample { ${body} })()`)();

test.each([
  'return `https://${this.#host}/`.slice(8, -1);',
  "return `it's ${`${{ a: this.#host }.a}`}'`.slice(5, -1);",
  "return /'/.test('') ? '' : this.#host + '';",
  "if (true) /'/.test(''); return this.#host + '';",
  'return /[//]/ && this.#host;',
  "return '/*' && this.#host /* */;",
  'let n = 4; n++ / 2; const host = this.#host; n / 2; return host;',
  "return #host in this ? 'x' : 'a stranger';",
  'const self = this; return self.#host;',
  'return this\n  // the field\n  .#host;',
])('a private field is found in: %s', (body) => {
  const { view } = record(instanceOf(`#host = 'x'; read() { ${body} }`));
  expect(view.read()).toBe('x');
});

test.each([
  'note() { return `this.#a ${1} .get(this)`; }',
  'note() { return /this.#a/; }',
  'note() { /* this.#a */ } // this.#a\n',
  'static #count = 0; static async #load() {} note() { Sample.#count++; Sample.#load(); }',
])('a class is heard inside its methods although it has: %s', (member) => {
  const { view, keys } = record(instanceOf(`xs = []; ${member} add() { this.xs.push(1); }`));
  view.add();
  expect(keys()).toEqual([['xs', 0]]);
});

/** The code of `source` by js-tokens, in the form that `tokensOf` gives when it is joined. */
function codeByLibrary(source) {
  return Array.from(jsTokens(source), ({ type, value }) => {
    if (/Comment|WhiteSpace|LineTerminator/.test(type)) return '';
    return /String|Template|RegularExpression/.test(type) ? TEXT : value;
  }).join('');
}

test.each(['esbuild', 'js-tokens'])(
  'code and text are told apart as by js-tokens in %s',
  (name) => {
    const source = readFileSync(createRequire(import.meta.url).resolve(name), 'utf8');
    expect(tokensOf(source).join('')).toBe(codeByLibrary(source));
  },
);
