// Each line that ends in a comment is one mistake. The packaging test compiles this file, and looks
// for the comment's text in the first line of that line's first error.
import type { components } from '@octokit/openapi-types';
import { batch, get, getAll, insert, modify, move, type PathTo, remove, set } from '@pathlens/core';
import { omit, pick } from '@pathlens/core/tree';
import type { Deployment } from 'kubernetes-types/apps/v1';

declare const pr: components['schemas']['pull-request'];
declare const app: Deployment;
declare const shop: { items: { id: string; price: number; sold: boolean }[] };
declare const i: number;
declare const id: string;
declare function pipe<A, B>(data: A, step: (data: A) => B): B;
declare function setApp(next: Deployment | ((previous: Deployment) => Deployment)): void;
declare function field<S, P extends string>(props: { values: S; name: PathTo<S, P, string> }): void;

get(pr, 'mergable'); // "mergeable"
get(pr, 'createdAt'); // "created_at"
get(pr, 'head.repo.defualt_branch'); // "head.repo.default_branch"
get(pr, ['user', 'lgoin']); // "login"
get(pr, 'zzz'); // There is no key
get(pr, 'labels[*].color'); // This path can match many places: use getAll or first
get(pr, `labels[${i}].colour`); // .color`
get(pr, `labels.${id}`); // could hold any syntax
set(app, 'spec.template.spec.containers[name=web].imgae', 'x'); // containers[name=web].image"
set(app, 'spec?.replicas', 'two'); // is not assignable to parameter of type 'number
getAll(app, 'spec.template.spec.containers[nmae=web]'); // "The filter's key", "nmae", "is not there; try", "name"
getAll(shop, 'items[slod=true]'); // "The filter's key", "slod", "is not there; try", "sold"
getAll(shop, 'items[sold=true && price=cheap]'); // "The filter's value", "cheap", "cannot match, because", "price", "holds", number
getAll(shop, 'items[id=3]'); // "The filter's value", 3, "needs quotes, because", "id", "holds", string
getAll(shop, 'items[sold==true]'); // Write = or !=, not == or !==
pipe(pr, set('mergable', true)); // "mergeable"
pipe(pr, modify('titel', String)); // "title"
pipe(pr, get('titel')); // "title"
pipe(pr, remove('titel')); // "title"
pipe(pr, omit(['titel'])); // "title"
pipe(pr, pick(['id', 'user.lgoin'])); // "user.login"
pipe(shop, set('items[0]!.price', 'cheap')); // is not assignable to parameter of type 'number'
setApp(set('spec.replcas', 2)); // "spec.replicas"
batch(app, [set('spec.replcas', 2)]); // "spec.replicas"
set(app, 'spec.replicas', 2); // Write spec?. to do nothing there
insert(shop, 'items', 1); // is not a position in a list
move(shop, 'items[0].id', 'items[1]'); // The destination holds
field({ values: app, name: 'spec.replicas' }); // "spec.replicas", "holds", number
field({ values: pr, name: 'labels[*].name' }); // can match many places
