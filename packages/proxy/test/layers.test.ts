import { inspect } from 'node:util';
import { get } from '@pathlens/core';
import { describe, expect, it, vi } from 'vitest';
import { ignoreCase, observe, withFallback } from '../src';
import { record } from './record';

const joined = (keys) => keys.join('.');

describe('ignoreCase', () => {
  it('reads, assigns, tests and deletes in any case, at every depth', () => {
    const data = { ZipCode: 10, Rows: [{ Name: 'a', Gone: 1 }] };
    const view = ignoreCase(data);
    view.ZIPCODE = 20;
    view.rows[0].NAME += 'b';
    view.newKey = 1;
    view.NEWKEY++;
    delete view.ROWS[0].gone;
    expect(data).toStrictEqual({ ZipCode: 20, Rows: [{ Name: 'ab' }], newKey: 2 });
    expect(['zipcode' in view, Object.hasOwn(view, 'zipcode'), 'zip' in view]).toEqual([
      true,
      true,
      false,
    ]);
    expect(Object.keys(view)).toEqual(['ZipCode', 'Rows', 'newKey']);
    expect(view.rows).toBe(view.ROWS);
  });

  it('takes the exact key, else the first, and folds as core does', () => {
    const view = ignoreCase({ Id: 1, ID: 2, Straße: 3 });
    expect([view.ID, view.id, view.STRASSE]).toEqual([2, 1, 3]);
  });

  it('is live, and runs no getter to find a key', () => {
    const getter = vi.fn();
    const data = Object.defineProperty({}, 'other', { get: getter, enumerable: true });
    const view = ignoreCase(data);
    expect(view.late).toBeUndefined();
    data.LATE = 1;
    expect([view.late, getter.mock.calls]).toEqual([1, []]);
  });

  it('lets core read in any case, from frozen data too', () => {
    const view = ignoreCase(Object.freeze({ Db: Object.freeze({ Hosts: [{ Port: 1 }] }) }));
    Object.isFrozen(view);
    expect(get(view, 'DB.hosts[0].PORT')).toBe(1);
  });

  it('is not made a promise by a method called Then', async () => {
    const view = ignoreCase({ Then() {}, step: { Then: 'next' } });
    expect([(await view) === view, view.step.then]).toEqual([true, 'next']);
  });
});

describe('withFallback', () => {
  it('falls back to another language, then to the name', () => {
    const text = { fr: { menu: { open: 'Ouvrir' } }, en: { bye: 'Bye', help: { about: 'About' } } };
    const fr = withFallback(text.fr, (keys) => get(text.en, keys) ?? joined(keys));
    expect([fr.menu.open, fr.bye, fr.later, fr.menu.close]).toEqual([
      'Ouvrir',
      'Bye',
      'later',
      'menu.close',
    ]);
    expect([fr.help.about, fr.help.faq, get(fr, 'help.faq')]).toEqual([
      'About',
      'help.faq',
      'help.faq',
    ]);
    expect(fr.help).toBe(fr.help);
    expect(text.fr).toStrictEqual({ menu: { open: 'Ouvrir' } });
  });

  it('answers only for what is absent', () => {
    const view = withFallback({ u: undefined, n: null, xs: [{}] }, (keys) => keys);
    expect([view.u, view.n, view.xs.other, 'gone' in view]).toEqual([
      undefined,
      null,
      undefined,
      false,
    ]);
    expect([[...view.xs[1]], [...view.xs[0].a]]).toEqual([
      ['xs', 1],
      ['xs', 0, 'a'],
    ]);
  });

  it('answers for __proto__ and constructor', () => {
    const view = withFallback({}, joined);
    expect(['__proto__', 'constructor'].map((key) => view[key])).toEqual([
      '__proto__',
      'constructor',
    ]);
  });

  it('gives the keys of each place that holds a value', () => {
    const shared = {};
    const { a, b } = withFallback({ a: shared, b: shared }, joined);
    expect([a.x, b.x]).toEqual(['a.x', 'b.x']);
  });

  it('is not asked by JSON.stringify, await, spreading or logging', async () => {
    const fallback = vi.fn(() => () => {});
    const view = withFallback({ a: { xs: [1] } }, fallback);
    expect([JSON.stringify(await view), inspect({ ...view }), `${view}`]).toEqual([
      '{"a":{"xs":[1]}}',
      '{ a: { xs: [ 1 ] } }',
      '[object Object]',
    ]);
    expect(fallback).not.toHaveBeenCalled();
  });

  it('writes to the data', () => {
    const data = {};
    withFallback(data, () => 0).hits++;
    expect(data).toStrictEqual({ hits: 1 });
  });

  it("does not answer a class's own code", () => {
    class Lazy {
      load() {
        this.cache ??= 'loaded';
        return this.cache;
      }
    }
    expect(withFallback(new Lazy(), joined).load()).toBe('loaded');
  });
});

describe('views of views', () => {
  it.each([
    (data, options) => observe(withFallback(ignoreCase(data), joined), options),
    (data, options) => ignoreCase(withFallback(observe(data, options), joined)),
  ])('%s reports the keys of the data', (stack) => {
    const onChange = vi.fn();
    const data = {
      Cfg: { Size: 1 },
      get alias() {
        return this.Cfg;
      },
    };
    const view = stack(data, { path: 'Cfg.Size', onChange });
    view.CFG.size = 2;
    expect(view.Cfg.gone).toBe('Cfg.gone');
    expect(view.alias.SIZE).toBe(2);
    expect(onChange.mock.calls).toEqual([[{ keys: ['Cfg', 'Size'], previous: 1, value: 2 }]]);
  });

  it('keeps the layer on what the methods of an observed array hand out', () => {
    const { view, keys } = record(ignoreCase([{ N: 3 }, { N: 1 }, { N: 2 }]));
    expect(view.sort((a, b) => a.n - b.n)).toBe(view);
    expect([view.shift().n, view.pop().n, view.splice(0)[0].n]).toEqual([1, 3, 2]);
    expect(keys()).toEqual([[], [], [1], []]);
  });
});

it.each([
  [() => ignoreCase('text'), 'not-a-container', 'found string'],
  [() => ignoreCase(new Map()), 'unsupported', 'found Map'],
  [() => withFallback(undefined, joined), 'not-a-container', 'found undefined'],
  [() => withFallback({}, 'n/a'), 'unsupported', 'must be a function'],
])('refuses %s', (call, code, text) => {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringContaining(text) }));
});
