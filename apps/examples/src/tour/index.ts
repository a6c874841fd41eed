import {
  batch,
  entries,
  get,
  getAll,
  getOrThrow,
  insert,
  modify,
  move,
  mutate,
  optic,
  remove,
  set,
  when,
} from '@pathlens/core';
import { diff } from '@pathlens/core/patch';
import { flatten, pick } from '@pathlens/core/tree';
import * as immutable from '@pathlens/immutable';
import _ from '@pathlens/lodash';
import { createPathSlice } from '@pathlens/redux';
import { List } from 'immutable';
import { legacy_createStore as createStore } from 'redux';
import { readManifests } from './manifests';
import { heading, show } from './show';

// Relative to dist/tour.js.
const repo = readManifests(new URL('../../../packages/', import.meta.url));

heading("Read: `repo` holds this repository's package.json files, by folder");
show(() => get(repo, 'core.engines.node'));
show(() => getAll(repo, 'lodash*.name'));
show(() => entries(repo, '*.peerDependencies.*'));

heading('Write: the input stays as it was, and what did not change is shared');
show(() => set(repo.proxy, 'keywords[+]', 'observe').keywords);
show(() => remove(repo.proxy, 'scripts.t*').scripts);
show(() => set(repo, 'proxy?.version', '1.0.0').core === repo.core);
show(() =>
  diff(
    repo,
    modify(repo, 'lodash*.engines.node', (range) => range.replace('20', '22')),
  ),
);

heading('Lists, several updates at once, and updates in place');
show(() => insert(repo.proxy, 'keywords[0]', 'observe').keywords);
show(() => move(repo.proxy, 'keywords[0]', 'keywords[-1]').keywords);
show(
  () =>
    batch(repo.proxy, [remove('keywords[@="lens" || @="optics"]'), set('keywords[+]', 'observe')])
      .keywords,
);
const config = { db: { port: 80 } };
show(() => mutate(config, set('db.port', 5432)));
show(() => config);

heading('Compose optics, and work on whole documents');
show(() =>
  getAll(
    repo,
    optic<typeof repo>()
      .at('*')
      .compose(when((each) => each.peerDependencies))
      .at('name'),
  ),
);
show(() => flatten(pick(repo, ['core.engines', 'core.keywords[:2]'])));

heading('Mistakes get an error that names the cause');
const typed: string = '[name=="@pathlens/core"]';
show(() => getAll(repo, typed));
show(() => getOrThrow(repo, 'core.peerDependencies.react'));

heading('Replace lodash: the same functions, safe from prototype pollution');
show(() => _.get(repo, 'redux.keywords.0'));
show(() => 'admin' in _.set({}, '__proto__.admin', true));

heading('Immutable.js: the same paths');
const names = List(getAll(repo, '*.name')).take(3);
show(() => immutable.modify(names, '[1:]', (name) => name.toUpperCase()));

heading('Redux: actions by path');
const { reducer, actions } = createPathSlice({
  name: 'app',
  initialState: { todos: [{ id: 1, done: false }] },
});
const store = createStore(reducer);
show(() => store.dispatch(actions.toggle('todos[id=1].done')));
show(() => store.getState());
