import { describe, expect, test } from 'vitest';
import { assign, insertAll, moveOnto, rename, swap } from '../../src';
import { applyPatch, diff } from '../../src/patch';
import { merge, omit, prune } from '../../src/tree';
import { Box, clone } from '../writers/arbitraries';
import { agreesWith, hosts } from './hosts';
import {
  childAt,
  drop,
  fault,
  holderOf,
  isBranch,
  isKeyed,
  pairsOf,
  pickPlace,
  put,
  startsWith,
  valueAt,
} from './plain-code';

const isWalked = (value) => isBranch(value) && !(value instanceof Box);

const plans = {
  assign(data, [pick], other) {
    const keys = pickPlace(data, pick, (each) => isKeyed(valueAt(data, each)));
    const at = isKeyed(valueAt(data, keys)) ? keys : [];
    const fields = { b: other, d: undefined };
    const change = (copy) => {
      for (const [key, value] of pairsOf(fields)) put(valueAt(copy, at), key, value);
    };
    return [assign(at, fields), change];
  },

  insertAll(data, [pick], other) {
    const keys = pickPlace(data, pick, (each) => Array.isArray(holderOf(data, each)));
    const change = (copy) => {
      if (!Array.isArray(holderOf(copy, keys))) fault('unsupported');
      holderOf(copy, keys).splice(keys.at(-1), 0, 7, other);
    };
    return [insertAll(keys, [7, other]), change];
  },

  rename(data, [pick, which]) {
    const keys = pickPlace(data, pick);
    const [from, to] = [keys.at(-1), ['b', 'd', 'e'][which % 3]];
    const change = (copy) => {
      const holder = holderOf(copy, keys);
      const pairs = pairsOf(holder);
      if (Array.isArray(holder) || (from !== to && new Map(pairs).has(to))) fault('unsupported');
      for (const [key] of pairs) drop(holder, key);
      for (const [key, value] of pairs) put(holder, key === from ? to : key, value);
    };
    return [rename(keys, to), change];
  },

  swap(data, picks) {
    const [a, b] = picks.map((pick) => pickPlace(data, pick));
    const change = (copy) => {
      if (startsWith(a, b) !== startsWith(b, a)) fault('kind');
      const [first, second] = [valueAt(copy, a), valueAt(copy, b)];
      put(holderOf(copy, a), a.at(-1), second);
      put(holderOf(copy, b), b.at(-1), first);
    };
    return [swap(a, b), change];
  },

  moveOnto(data, [pick, onto]) {
    const from = pickPlace(data, pick);
    const to = pickPlace(data, onto, (each) => Array.isArray(holderOf(data, each)));
    const change = (copy) => {
      if (startsWith(from, to) && startsWith(to, from)) return;
      const [list, value] = [holderOf(copy, to), valueAt(copy, from)];
      if (!Array.isArray(list)) fault('unsupported');
      if (startsWith(to, from)) fault('kind');
      drop(holderOf(copy, from), from.at(-1));
      list.splice(to.at(-1), 0, value);
    };
    return [moveOnto(from, to), change];
  },

  merge(_data, _picks, other) {
    const patch = { a: other };
    const mergeInto = (node, given) => {
      for (const [key, value] of pairsOf(given)) {
        const both = [childAt(node, key), value];
        if (both.every(isKeyed) && isWalked(value)) mergeInto(...both);
        else put(node, key, value);
      }
    };
    return [merge(patch), (copy) => mergeInto(copy, patch)];
  },

  omit(data, picks) {
    const targets = picks.slice(0, 3).map((pick) => pickPlace(data, pick));
    const omitIn = (node, keys) => {
      for (const [key, child] of pairsOf(node).reverse()) {
        const here = [...keys, key];
        if (targets.some((target) => startsWith(here, target))) drop(node, key);
        else if (isBranch(child)) omitIn(child, here);
      }
    };
    return [omit(targets), (copy) => omitIn(copy, [])];
  },

  prune(_data, [pick]) {
    const isEmpty = (value) =>
      value instanceof Set ? !value.size : isWalked(value) && !pairsOf(value).length;
    const drops = pick % 2 ? isEmpty : (value) => value === 0;
    const pruneIn = (node) => {
      const isSet = node instanceof Set;
      for (const [key, child] of isSet ? node.entries() : pairsOf(node).reverse()) {
        if (isWalked(child) || child instanceof Set) pruneIn(child);
        if (drops(child) && isSet) node.delete(key);
        else if (drops(child)) drop(node, key);
      }
    };
    return [pick % 2 ? prune() : prune(drops), pruneIn];
  },

  applyPatch(data, [pick], other) {
    const keys = pickPlace(data, pick);
    const wanted = clone(data);
    put(holderOf(wanted, keys), keys.at(-1), other);
    const patch = diff(data, wanted);
    // A patch does not say in which order keys stand, so the copying form does.
    return [applyPatch(patch), (copy) => Object.assign(copy, applyPatch(data, patch))];
  },
};

describe.each(hosts)('in $name', (host) => {
  test.each(Object.keys(plans))('%s does what plain code does', (name) => {
    // In place, a renamed key goes last.
    const ordersKeys = name === 'rename' && host.inPlace ? false : host.ordersKeys;
    agreesWith({ ...host, ordersKeys }, plans[name]);
  });

  test.each([
    [{ op: 'replace', path: '/tags/0', value: 'x' }, 'xbc'],
    [{ op: 'remove', path: '/tags/0' }, 'bc'],
    [{ op: 'add', path: '/tags/1', value: 'x' }, 'axbc'],
    [{ op: 'move', from: '/tags/2', path: '/tags/0' }, 'cab'],
  ])('a patch keeps the later members of a Set: %o', (operation, members) => {
    const { tags } = host.run({ tags: new Set('abc') }, applyPatch([operation]));
    expect([...tags].join('')).toBe(members);
  });
});
