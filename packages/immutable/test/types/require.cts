// The CommonJS declarations must teach the CommonJS declarations of core.
import core = require('@pathlens/core');
import adapter = require('@pathlens/immutable');
import immutable = require('immutable');

declare const todos: immutable.List<immutable.RecordOf<{ title: string }>>;

adapter.getAll(todos, '[*].title') satisfies string[];
adapter.get(todos, core.optic<typeof todos>().at('[0].title')) satisfies string | undefined;
// @ts-expect-error a typo
adapter.get(todos, '[0].titel');
