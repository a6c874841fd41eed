/** Builds the values of one side. Callbacks and setters report their arguments to `log`. */
export function builder(log, onPrototype) {
  const own = (target, key, descriptor) =>
    Reflect.defineProperty(target, key, { enumerable: true, configurable: true, ...descriptor });
  const fill = (target, fields, options = {}) => {
    for (const [key, child] of fields)
      own(target, key, { value: build(child), writable: true, ...options });
    return target;
  };
  const list = (items) => {
    const array = new Array(items.length);
    items.forEach((item, at) => {
      if (item[0] !== 'hole') array[at] = build(item);
    });
    return array;
  };
  const accessors = (target, fields, settable) => {
    for (const [key, child] of fields) {
      let held = build(child);
      const set = (next) => {
        log('set', key, next);
        held = next;
      };
      if (key !== 'constructor')
        own(target, key, { get: () => held, set: settable ? set : undefined });
    }
    return target;
  };
  const child = (prototype) => {
    onPrototype(prototype);
    return Object.create(prototype);
  };
  const classPrototype = () => {
    class Model {
      method(...args) {
        log('method', this, ...args);
        return this;
      }
    }
    return Object.assign(Model.prototype, { shared: { a: { b: 1 } } });
  };
  // A built-in's copy is made by its constructor, which the fields must leave in place.
  const builtIn = (make) => (fields) =>
    fill(
      make(fields),
      fields.filter(([key]) => key !== 'constructor' && key !== 'toString' && key !== 'length'),
    );

  const kinds = {
    is: (value) => value,
    box: (value) => Object(value),
    text: (text) => ({ toString: () => text }),
    object: (fields) => fill({}, fields),
    array: list,
    'frozen array': (items) => Object.freeze(list(items)),
    arguments(items) {
      // Sloppy code, so that `callee` can be read.
      const args = new Function('return arguments')(...list(items));
      items.forEach((item, at) => {
        if (item[0] === 'hole') delete args[at];
      });
      return args;
    },
    bare: (fields) => fill(Object.create(null), fields),
    instance: (fields) => fill(child(classPrototype()), fields),
    // lodash's `omit` throws on an inherited `constructor` that is an arrow function.
    heir: (fields) =>
      child(
        fill(
          {},
          fields.filter(([key]) => key !== 'constructor'),
        ),
      ),
    getters: (fields) => accessors({}, fields, fields.length % 2),
    accessors: (fields) => child(accessors(classPrototype(), fields, fields.length % 2)),
    fresh(fields) {
      const target = {};
      for (const [key] of fields) {
        let held: unknown;
        const set = (next) => {
          held = next;
        };
        if (key !== 'constructor') own(target, key, { get: () => held ?? {}, set });
      }
      return target;
    },
    readonly: (fields) => fill({}, fields, { writable: false, configurable: false }),
    hidden: (fields) => fill({}, fields, { enumerable: false }),
    tagged: (fields) => fill({ [Symbol.toStringTag]: 'Tagged' }, fields),
    frozen: (fields) => Object.freeze(fill({}, fields)),
    sealed: (fields) => Object.seal(fill({}, fields)),
    closed: (fields) => Object.preventExtensions(fill(child(classPrototype()), fields)),
    function(fields) {
      const { called } = {
        called(...args) {
          log('called', this, ...args);
          return fill({}, fields);
        },
      };
      return fill(
        called,
        fields.filter(([key]) => key !== 'call'),
      );
    },
    bound: builtIn(() => (() => 1).bind(null)),
    error: builtIn(() => new Error('e')),
    date: builtIn(() => new Date(5)),
    regexp: builtIn(() => /a/g),
    map: builtIn((fields) => new Map(fields.map(([key, child]) => [key, build(child)]))),
    set: builtIn((fields) => new Set(fields.map(([, child]) => build(child)))),
    boxed: builtIn((fields) => Object([1, 'ab', true, Symbol.iterator, 1n][fields.length])),
    bytes: (fields) =>
      [Uint8Array.of(1, 2), new ArrayBuffer(2), new DataView(new ArrayBuffer(2))][
        fields.length % 3
      ],
    buffer: () => Buffer.from([1, 2]),
    weak: builtIn((fields) => (fields.length % 2 ? new WeakMap() : new WeakSet())),
    cycle(fields) {
      const target = fill({}, fields);
      return Object.assign(target, { b: target });
    },
    proxy: (fields) =>
      new Proxy(fill({}, fields), { set: () => false, deleteProperty: () => false }),
    returns:
      (result) =>
      (...args) => {
        log('callback', ...args);
        return build(result);
      },
    echo:
      () =>
      (...args) => {
        log('callback', ...args);
        return args[0];
      },
  };
  const build = ([kind, part]) => kinds[kind](part);
  return build;
}
