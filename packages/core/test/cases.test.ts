import { deepStrictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import * as exported from '../src';
import { codeOf, frozen } from './expectations';

const core = { ...exported };
const increment = (n) => (n ?? 0) + 1;
const identity = (x) => x;

// biome-ignore format: one case a line
test.each([
  ["dots and brackets", "get", {"a": {"b": [{"c": 7}]}}, ["a.b[0].c"], 7],
  ["a digit key reaches an index", "get", {"a": [4, 5]}, ["a.1"], 5],
  ["form-style brackets", "get", {"params": {"page": 2}}, ["params[page]"], 2],
  ["a literal dotted key does not shadow", "get", {"p.q": 1, "p": {"q": 2}}, ["p.q"], 2],
  ["a quoted key", "get", {"p.q": 1, "p": {"q": 2}}, ["[\"p.q\"]"], 1],
  ["a key array is literal", "get", {"*": 1, "b": 2}, [["*"]], 1],
  ["keys as people write them", "get", {"größe": {"unit price": {"$ref": 1}}}, ["größe.unit price.$ref"], 1],
  ["the root", "get", {"k": 2}, [""], {"k": 2}],
  ["through null", "get", {"a": null}, ["a.b.c"], undefined],
  ["nothing inherited", "get", {}, ["constructor"], undefined],
  ["the fallback covers null", "getOr", {"t": null}, ["t", 9], 9],
  ["the fallback spares zero", "getOr", {"t": 0}, ["t", 9], 0],
  ["undefined is present", "has", {"z": undefined}, ["z"], true],
  ["one match is still an array", "getAll", {"xs": [6]}, ["xs[*]"], [6]],
  ["absent foci are skipped", "getAll", {"xs": [{"n": 1}, {}, {"n": null}]}, ["xs[*].n"], [1, null]],
  ["a slice", "getAll", [1, 2, 3, 4], ["[1:3]"], [2, 3]],
  ["a filter is strict", "getAll", [{"id": 3}, {"id": "3"}], ["[id=3]"], [{"id": 3}]],
  ["a filter on a nested key", "getAll", [{"u": {"age": 17}}, {"u": {"age": 30}}, {}], ["[u.age >= 18].u.age"], [30]],
  ["descent reads parents first", "getAll", {"id": 1, "kids": [{"id": 2, "kids": [{"id": 3}]}, {"id": 4}]}, ["**.id"], [1, 2, 3, 4]],
  ["entries give concrete keys", "entries", {"r": [{"q": 1}, {"q": 2}]}, ["r[-1].q"], [[["r", 1, "q"], 2]]],
  ["an index makes an array", "set", {}, ["m[0]", "z"], {"m": ["z"]}],
  ["a numeric id makes an object", "set", {}, ["orders.9000", 1], {"orders": {"9000": 1}}],
  ["an object stays an object", "set", {"m": {}}, ["m[2]", "z"], {"m": {"2": "z"}}],
  ["the last element", "set", {"v": [4, 5]}, ["v[-1]", 0], {"v": [4, 0]}],
  ["append to a missing list", "set", {}, ["tags[+]", "red"], {"tags": ["red"]}],
  ["padding leaves no holes", "set", [1], ["[2]", 3], [1, undefined, 3]],
  ["a null parent is replaced", "set", {"a": null}, ["a.b", 1], {"a": {"b": 1}}],
  ["undefined can be stored", "set", {}, ["a", undefined], {"a": undefined}],
  ["a wildcard creates the key below it", "set", {"xs": [{}, {"n": 0}]}, ["xs[*].n", 1], {"xs": [{"n": 1}, {"n": 1}]}],
  ["descent creates nothing", "set", {"pin": 1, "u": {"n": 2}}, ["**.pin", 0], {"pin": 0, "u": {"n": 2}}],
  ["constructor is an ordinary key", "set", {}, ["constructor.prototype.x", 1], {"constructor": {"prototype": {"x": 1}}}],
  ["record values", "modify", {"stock": {"nut": 2, "prototype": 3}}, ["stock[*]", increment], {"stock": {"nut": 3, "prototype": 4}}],
  ["upsert creates", "upsert", {}, ["a.n", increment], {"a": {"n": 1}}],
  ["removal closes the gap", "remove", {"q": [7, 8]}, ["q[0]"], {"q": [8]}],
  ["emptied parents stay", "remove", {"tags": ["x"]}, ["tags[0]"], {"tags": []}],
  ["removing undefined", "remove", {"z": undefined}, ["z"], {}],
  ["removal under a wildcard", "remove", {"rows": [{"id": 1, "pin": 5}]}, ["rows[*].pin"], {"rows": [{"id": 1}]}],
  ["removal by glob", "remove", {"tmp_a": 1, "tmp_b": 2, "id": 3}, ["tmp_*"], {"id": 3}],
  ["removal of neighbours by filter", "remove", [{"d": true}, {"d": true}, {"d": false}], ["[d=true]"], [{"d": false}]],
])('%s', (_, operation, data, args, result) => {
  deepStrictEqual(core[operation](frozen(data), ...args), result);
  deepStrictEqual(core[operation](...args)(data), result);
});

// biome-ignore format: one case a line
test.each([
  ["the same value", "set", {"n": {"m": 4}}, ["n.m", 4]],
  ["optional chaining", "set", {"car": {}}, ["car.seat?.row", 2]],
  ["a traversal over nothing", "set", {}, ["xs[*].n", 1]],
  ["modify creates nothing", "modify", {}, ["a.n", increment]],
  ["an identity update", "modify", {"xs": [{"n": 1}, {"n": undefined}]}, ["xs[*].n", identity]],
  ["removing what is not there", "remove", {"k": 1}, ["x.y"]],
])('%s returns the input', (_, operation, data, args) => {
  expect(core[operation](frozen(data), ...args)).toBe(data);
});

// biome-ignore format: one case a line
test.each([
  ["get refuses a traversal", "get", {"xs": [1]}, ["xs[*]"], "kind"],
  ["a strict read", "getOrThrow", {"a": {}}, ["a.b.c"], "missing"],
  ["a primitive is not overwritten", "set", {"a": 5}, ["a.b", 1], "not-a-container"],
  ["before the start", "set", [1], ["[-2]", 0], "out-of-range"],
  ["a giant index", "set", {}, ["xs[4000000000]", 0], "limit"],
  ["syntax: a..b", "get", {}, ["a..b"], "syntax"],
  ["syntax: a.", "get", {}, ["a."], "syntax"],
  ["syntax: a[]", "get", {}, ["a[]"], "syntax"],
  ["syntax: a[0", "get", {}, ["a[0"], "syntax"],
  ["syntax: a[\"b]", "get", {}, ["a[\"b]"], "syntax"],
])('%s is an error', (_, operation, data, args, code) => {
  expect(codeOf(() => core[operation](frozen(data), ...args))).toBe(code);
});
