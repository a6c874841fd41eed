import { toRaw } from '../data/raw';

// A proxy may not differ from its target in a frozen property, yet a view has to hand out views of
// such properties. So its target is a shadow, which holds only what the language checks against.

const INSPECT: symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Consoles show a proxy's target: Node is sent on to the data, and a browser lists it. */
export const shadowOf = (source: object): object =>
  Object.assign(Array.isArray(source) ? [] : {}, { data: source, [INSPECT]: () => toRaw(source) });
