import { type Fields, isProperty, objects } from '../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { describe } from '../error';
import { attempt } from '../values/attempt';
import { descriptorOf } from '../values/properties';
import { shapeOf } from '../values/shape';
import { holds, holdsProperties } from '../walker/access';
import { eachChild } from '../walker/each-child';
import { failRun, type Run } from '../walker/run';

const isGetter = (instance: object, key: unknown): key is PropertyKey =>
  isProperty(key) && !Object.hasOwn(instance, key) && !!descriptorOf(instance, key)?.get;

/** Whether an instance serialises getters and none of its fields, which are then its insides. */
function hidesData(instance: Fields): boolean {
  const shown = attempt(() => (instance.toJSON as () => unknown)());
  const names = shapeOf(shown) === 'plain' ? Object.keys(shown as object) : [];
  const isField = (name: string): boolean => Object.hasOwn(instance, name);
  return !names.some(isField) && names.some((name) => isGetter(instance, name));
}

/** What a patch holds for `node`. An instance also answers for the node's keys through its getters. */
export function givenBy(
  patch: object,
  source: AnyContainer,
  node: object,
  container: AnyContainer,
  run: Run,
): ChildEntry[] {
  const fields = patch as Fields;
  const isForeign =
    source !== objects &&
    holdsProperties(source) &&
    shapeOf(patch) !== 'plain' &&
    Object.getPrototypeOf(patch) !== Object.getPrototypeOf(node);
  if (isForeign && Object.keys(fields).length && hidesData(fields)) {
    const reason = `The ${describe(patch)} keeps its data behind getters: merge its toJSON()`;
    failRun(run, 'unsupported', reason);
  }
  const given: ChildEntry[] = [];
  eachChild(patch, source, (value, key) => given.push([key, value]) > 0);
  if (!isForeign) return given;
  for (const [key] of container.entries(node)) {
    if (isGetter(fields, key) && holds(patch, source, key)) given.push([key, fields[key]]);
  }
  return given;
}
