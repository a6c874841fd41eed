// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code.
import { EventEmitter } from 'node:events';
import { runInNewContext } from 'node:vm';
import { AxiosError } from 'axios';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { copyFault, hasPrivateState, usesPrivateState } from '../../src/adapter';

// Classes are given as text, so that only the compiler under test rewrites them.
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
  'return this\n  // the field {\n  .#host;',
])('a private field is found in: %s', (body) => {
  const sample = instanceOf(`read() { ${body} } other() { return '#'; } #host = 'x';`);
  expect(hasPrivateState(sample)).toBe(true);
  expect([sample.read, sample.other].map((it) => usesPrivateState(sample, it))).toEqual([
    true,
    false,
  ]);
});

test.each([
  "link = 'docs.#size';",
  'note() { return `this.#a ${1} .get(this)`; }',
  'note() { return /this.#a/; }',
  'note() { /* this.#a */ } // this.#a\n',
  'static #count = 0; static async #load() {} note() { Sample.#count++; Sample.#load(); }',
  'static get schema() { return schemas.get(this); }',
  "color = '#fff'; /* See #12 in the tracker. */ id() { return `#main-${this.color}`; }",
  'constructor(x) { const y = x; Array(this, x); Array(this, y); } a(x, y) { second(this, x, y); }',
  'put(key) { Reflect.set(this, key, 1); Object.assign(this, key); }',
  'a(x) { return first(this, x); } b(x) { return second(this, x); }',
  'a() { return f.apply(this, arguments); } b() { return g.apply(this, arguments); }',
])('none is found in: %s', (members) => {
  expect(hasPrivateState(instanceOf(members))).toBe(false);
});

test.each([
  '// The count.\n#n = 0; read() { return this.#n; }',
  '// It is not static\n#n = 0; read() { return this.#n; }',
  '#größe = 0; read() { return this.#größe; }',
  'get#n(){return 1}read(){return this.#n}',
  '#n; static is(it) { return #n in it; }',
])('a private name is found in: %s', (members) => {
  expect(hasPrivateState(instanceOf(members))).toBe(true);
});

const byEsbuild = (target, minify) => (code) => transformSync(code, { target, minify }).code;
const byTypeScript = (target) => (code) => ts.transpile(code, { target: ts.ScriptTarget[target] });

describe.each([
  ['as written', (code) => code],
  ['TypeScript for ES2016', byTypeScript('ES2016')],
  ['TypeScript for ES2021', byTypeScript('ES2021')],
  ['esbuild for ES2016', byEsbuild('es2016', false)],
  ['esbuild for ES2021, minified', byEsbuild('es2021', true)],
  ['TypeScript, then minified', (code) => byEsbuild('es2021', true)(byTypeScript('ES2021')(code))],
])('%s', (_, compiled) => {
  const made = runInNewContext(
    `${compiled(`{
      const RULES = {}, all = new Set(), names = new WeakMap(), check = () => true;
      const inner = (self) => names.get(self);
      class Plain {
        items = [];
        format = (x) => String(x);
        constructor(x) { check(this, RULES); check(this, x); all.add(this); }
        add(x) { if (check(this, RULES)) this.items.push(x, 'this.#a'); }
        async load() { await null; this.items.pop(); }
      }
      class Field { #n = 0; up() { return ++this.#n; } name() { return this.title; } }
      class Method { #next() { return 1; } up() { return this.#next(); } }
      class ByHand { constructor() { names.set(this, {}); } up() { return inner(this); } }
      class Child extends Field {}
      class Arrow { n = 0; up = async () => this.n++; }
      class Bound { constructor() { this.up = this.up.bind(this); } up() {} }
      globalThis.made = [Plain, Field, Method, ByHand, Child, Arrow, Bound].map((Class) => new Class());
    }`)}; made`,
  );
  const [plain, field, method, byHand, child, arrow, bound] = made;

  test('a class with public fields can be copied', () => {
    expect(copyFault(plain)).toBeUndefined();
  });

  test('private state is found, and the methods that use it', () => {
    expect([field, method, byHand, child].map(hasPrivateState)).toEqual([true, true, true, true]);
    expect([child.up, child.name].map((it) => usesPrivateState(child, it))).toEqual([true, false]);
  });

  test('a function that is bound to the instance is found', () => {
    expect([arrow, bound].map(copyFault)).toEqual(
      Array(2).fill("its function 'up' is bound to the original"),
    );
  });
});

test('a compiled field is found where a bundler has imported the helpers', () => {
  const helpers = { _: () => {} };
  const Sample = new Function(
    'r',
    'o',
    'n',
    'return class{constructor(){(0,r._)(this,n,{value:0})}read(){return(0,o._)(this,n)}}',
  )(helpers, helpers, new WeakMap());
  expect(hasPrivateState(new Sample())).toBe(true);
});

test('a method that hands this on may use private state, and one that only names fields does not', () => {
  const sample = instanceOf(`
    name() { return names.get(this); }
    peek() { return Sample.peek(this); }
    text() { return super.toString(); }
    add() { this.xs.push(1); }`);
  const members = [sample.name, sample.peek, sample.text, sample.add, undefined];
  expect(members.map((it) => usesPrivateState(sample, it))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('classes of Node and of libraries', () => {
  const values = [new DOMException('m'), new EventEmitter(), new AxiosError('m'), new TypeError()];
  expect(values.map(hasPrivateState)).toEqual([true, false, false, false]);
});
