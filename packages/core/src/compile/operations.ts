import { assign as assignAt, assignTraits } from '../operations/assign';
import { modify as modifyAt, modifyTraits } from '../operations/modify';
import type { Operations } from '../operations/operations';
import * as read from '../operations/read';
import { remove as removeAt, removeTraits } from '../operations/remove';
import { set as setAt, setTraits } from '../operations/set';
import { upsert as upsertAt, upsertTraits } from '../operations/upsert';
import { selfCompiling } from './self-compiling';

// The operations that generated code makes faster. Each gives what the plain one of its name does,
// and the build gives it that one's doc comment.

export const get: Operations['get'] = /* @__PURE__ */ selfCompiling(read.get);
export const getOr: Operations['getOr'] = /* @__PURE__ */ selfCompiling(read.getOr);
export const getOrThrow: Operations['getOrThrow'] = /* @__PURE__ */ selfCompiling(read.getOrThrow);
export const first: Operations['first'] = /* @__PURE__ */ selfCompiling(read.first);
export const getAll: Operations['getAll'] = /* @__PURE__ */ selfCompiling(read.getAll);
export const has: Operations['has'] = /* @__PURE__ */ selfCompiling(read.has);
export const reduce: Operations['reduce'] = /* @__PURE__ */ selfCompiling(read.reduce);
export const set: Operations['set'] = /* @__PURE__ */ selfCompiling(setAt, setTraits);
export const assign: Operations['assign'] = /* @__PURE__ */ selfCompiling(assignAt, assignTraits);
export const modify: Operations['modify'] = /* @__PURE__ */ selfCompiling(modifyAt, modifyTraits);
export const upsert: Operations['upsert'] = /* @__PURE__ */ selfCompiling(upsertAt, upsertTraits);
export const remove: Operations['remove'] = /* @__PURE__ */ selfCompiling(removeAt, removeTraits);
export const transform: Operations['transform'] = /* @__PURE__ */ selfCompiling(
  modifyAt,
  modifyTraits,
);
export const assoc: Operations['assoc'] = /* @__PURE__ */ selfCompiling(setAt, setTraits);
