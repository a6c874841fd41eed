// Runs the inputs that it reads from stdin, and prints one outcome a line. It is started by capped.ts.
import { readFileSync, writeSync } from 'node:fs';
import { getAll, mutate, PathError, remove, set } from '@pathlens/core';
import { applyPatch } from '@pathlens/core/patch';
import { fromEntries } from '@pathlens/core/tree';
import { jsonPath, locate, query } from '@pathlens/jsonpath';
import { createPathSlice } from '@pathlens/redux';

/** A small result can stand for a vast value, so it is written out as its next user would. */
const inFull = (result) => JSON.stringify(result);

function inPlace(data, writer) {
  mutate(data, writer);
  return inFull(data);
}

function dispatch(initialState, actions) {
  const { reducer } = createPathSlice({ name: 's', initialState });
  return inFull(reducer(undefined, { type: 's/batch', payload: { actions } }));
}

const USES = {
  patch: (data, patch) => inFull(applyPatch(data, patch)),
  'patch in place': (data, patch) => inPlace(data, applyPatch(patch)),
  batch: dispatch,
  form: (_, pairs) => inFull(fromEntries(pairs)),
  query,
  locate,
  'getAll by query': (data, text) => getAll(data, jsonPath(text)),
  'set by query': (data, text) => inFull(set(data, jsonPath(text), 0)),
  'remove by query in place': (data, text) => inPlace(data, remove(jsonPath(text))),
};

function outcomeOf({ use, data, input }) {
  try {
    USES[use](data, input);
    return 'result';
  } catch (error) {
    return error instanceof PathError ? error.code : `crash: ${error}`.slice(0, 200);
  }
}

for (const each of JSON.parse(readFileSync(0, 'utf8'))) {
  const start = process.cpuUsage();
  const outcome = outcomeOf(each);
  const { user, system } = process.cpuUsage(start);
  writeSync(1, `${JSON.stringify({ outcome, seconds: (user + system) / 1e6 })}\n`);
}
