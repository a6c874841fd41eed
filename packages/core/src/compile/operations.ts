import * as plain from '../operations/all';
import type { Operations } from '../operations/operations';
import { selfCompiling } from './self-compiling';

// The operations that generated code makes faster. Each gives what the plain one of its name does,
// and the build gives it that one's doc comment.

export const get: Operations['get'] = /* @__PURE__ */ selfCompiling(plain.get);
export const getOr: Operations['getOr'] = /* @__PURE__ */ selfCompiling(plain.getOr);
export const getOrThrow: Operations['getOrThrow'] = /* @__PURE__ */ selfCompiling(plain.getOrThrow);
export const first: Operations['first'] = /* @__PURE__ */ selfCompiling(plain.first);
export const getAll: Operations['getAll'] = /* @__PURE__ */ selfCompiling(plain.getAll);
export const has: Operations['has'] = /* @__PURE__ */ selfCompiling(plain.has);
export const reduce: Operations['reduce'] = /* @__PURE__ */ selfCompiling(plain.reduce);
export const set: Operations['set'] = /* @__PURE__ */ selfCompiling(plain.set);
export const assign: Operations['assign'] = /* @__PURE__ */ selfCompiling(plain.assign);
export const modify: Operations['modify'] = /* @__PURE__ */ selfCompiling(plain.modify);
export const upsert: Operations['upsert'] = /* @__PURE__ */ selfCompiling(plain.upsert);
export const remove: Operations['remove'] = /* @__PURE__ */ selfCompiling(plain.remove);
export const transform: Operations['transform'] = /* @__PURE__ */ selfCompiling(plain.transform);
export const assoc: Operations['assoc'] = /* @__PURE__ */ selfCompiling(plain.assoc);
