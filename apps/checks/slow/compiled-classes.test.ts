// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code.
import { transformSync as babel } from '@babel/core';
import presetEnv from '@babel/preset-env';
import { set } from '@pathlens/core';
import { transformSync as swc } from '@swc/wasm';
import { transformSync as esbuild } from 'esbuild';
import memoize from 'lodash/memoize.js';
import { minify_sync as terser } from 'terser';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

// Each sample is the source of a class `A`, which a write meets as a compiler has left it.

const byTypeScript = (code) => ts.transpile(code, { target: ts.ScriptTarget.ES2015 });
const byEsbuild = (options) => (code) => esbuild(code, options).code;
const byBabel = (targets) => (code) =>
  babel(code, { presets: [[presetEnv, { targets }]], sourceType: 'script', configFile: false })
    .code;
const bySwc = (target) => (code) => swc(code, { isModule: false, jsc: { target } }).code;

const compilers = Object.entries({
  'no compiler': (code) => code,
  TypeScript: byTypeScript,
  'esbuild for ES2016': byEsbuild({ target: 'es2016' }),
  'esbuild, minified': byEsbuild({ target: 'es2021', minify: true, format: 'iife' }),
  Babel: byBabel('chrome 70'),
  'Babel for ES5': byBabel('ie 11'),
  SWC: bySwc('es2020'),
  'SWC for ES5': bySwc('es5'),
}).flatMap(([name, compile]) => [
  [name, compile],
  [`${name}, then terser`, (code) => terser(compile(code), { toplevel: true }).code],
]);

const letters = [...'abceinorstu'];

const refused = [
  'class A { #n = 0; up() { return ++this.#n; } }',
  'class A { #n = 0; get n() { return this.#n; } }',
  'class A { #next() { return 1; } up() { return this.#next(); } }',
  'class A extends Base { #n = 0; read() { return this.#n; } }',
  'class A extends Error { #n; constructor(n) { super(); this.#n = n; } read() { return this.#n; } }',
  'class A { #n = 0; async read() { await null; return this.#n; } }',
  'class A { #n = 0; read() { return [1].map((k) => k + this.#n); } }',
  'class A { #n = 0; static peek(it) { return it.#n; } }',
  'class A { #brand; static is(it) { return #brand in it; } }',
  'class A { twice = (k) => 2 * k; #n = 0; read() { return this.#n; } }',
  `class A { ${letters.map((key) => `${key} = 1;`).join('')} #n = 0;
     sum() { return ${letters.map((key) => `this.${key} +`).join('')} this.#n; } }`,
  'const all = new WeakMap(); class A { constructor() { all.set(this, { a: 1, b: 2 }); } }',
  'class A { read = () => this.x; }',
  'class A { read = async () => this.x; }',
  'class A { read = () => JSON.stringify(this); }',
  'class A extends Base { read = (k) => this.x + k; }',
  'class A { read = wrap(() => this.x); }',
  'class A extends Base { constructor() { super(); this.read = wrap(this.read.bind(this)); } }',
  'class A { constructor() { const me = this; this.read = function () { return me.x; }; } }',
  'class A { constructor() { this.read = this.read.bind(this); } read() {} }',
];

const copied = [
  'class A { x = 1; rows = []; add(row) { this.rows.push(row); } get y() { return this.x; } }',
  'class A extends Base { x = 1; read() { return super.read(); } is(it) { return it instanceof A; } }',
  'class A extends Error { constructor() { super(); Error.captureStackTrace(this, A); } is() { return A; } }',
  "class A { color = '#fff'; link = 'docs.#size'; id() { return `#main-${this.x}`; } }",
  'class A { async load() { await null; return this.x; } *all() { yield this.x; } }',
  "class A { format = (n) => n + ' EUR'; hint = () => 'Fill in this field'; }",
  'class A { constructor(x) { Object.assign(this, RULES, x); } isNew() { return check(this, RULES); } }',
  'class A { constructor(x) { Object.assign(this, check(x, RULES)); } toJSON() { return check(this, RULES); } }',
  'class A { constructor(x) { check(this, RULES); check(this, x); } put(x) { check(this, RULES, x); } }',
  'class A { constructor(onChange = Math.abs) { this.rows = [1].map((n) => 2 * n); this.onChange = onChange; } }',
  'class A { static #count = 0; id() { return A.#count++; } }',
  "class A { put(key, x) { Reflect.set(this, key, x); Reflect.set(this, 'a.b', x); } }",
];

describe.each(compilers)('%s', (_, compile) => {
  function instanceOf(sample) {
    const code = `class Base { read() { return 1; } } ${sample} out.A = A;`;
    const out = {};
    new Function('out', 'check', 'RULES', 'wrap', compile(code))(out, () => ({}), {}, memoize);
    return new out.A();
  }

  test.each(refused)('refuses %s', (sample) => {
    const instance = instanceOf(sample);
    expect(() => set(instance, 'x', 2)).toThrow(/a copy would be wrong/);
  });

  test.each(copied)('copies %s', (sample) => {
    const instance = instanceOf(sample);
    const copy = set(instance, 'x', 2);
    expect({ ...copy }).toEqual({ ...instance, x: 2 });
    expect(copy).toBeInstanceOf(instance.constructor);
  });
});
