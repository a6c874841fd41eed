import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { type AnyWriter, CALL } from '../operations/writer';
import { opticFor } from '../optic/optic';
import { routeOf } from '../optic/target';
import type { Route } from '../path/route';
import type { Step } from '../path/step';
import type { Batch } from '../types/writers';
import type { Link } from '../walker/visit';
import { callOf, flatten } from './list';
import { Unseen } from './unseen';

/** A step that tells `unseen` of whatever it hands to the user's code. */
function reporting(step: Step, unseen: Unseen): Step {
  if (step.type === 'guard' && typeof step.test === 'function' && !/^\[?\?/.test(step.text ?? '')) {
    const { test, text } = step;
    return {
      ...step,
      test(value, key) {
        // A guard with no text looks at the key alone, which in a Set is the member.
        unseen.show(text ? value : key);
        return test(value, key);
      },
    };
  }
  if (step.type === 'pick' && step.text?.[0] !== '[') {
    const showing = (container: AnyContainer): AnyContainer => ({
      ...container,
      *entries(node): Iterable<ChildEntry> {
        for (const entry of container.entries(node)) {
          unseen.show(entry[1]);
          yield entry;
        }
      },
    });
    return {
      ...step,
      choose: (node, container) => step.choose(node, container && showing(container)),
    };
  }
  if (step.type !== 'custom') return step;
  const link: Link = (...given) => {
    const visit = (step.link as Link)(...given);
    return (node, key, parent, place) => {
      unseen.show(node);
      unseen.exposed++;
      const result = visit(node, key, parent, place);
      unseen.exposed--;
      return result;
    };
  };
  return { ...step, link };
}

const reportingRoute = (route: Route, unseen: Unseen): Route =>
  route.keys ? route : { ...route, steps: route.steps.map((step) => reporting(step, unseen)) };

const hasCustom = (route: Route): boolean => route.steps.some((step) => step.type === 'custom');

function applyOne(data: unknown, writer: AnyWriter, unseen: Unseen): unknown {
  const call = callOf(writer);
  if (call && !call.traits.wholeDocument) {
    const { operation, containers, route, argument: given } = call;
    const { takes, findsFirst } = call.traits;
    if (takes === 'value' && route.keys && !containers.length) {
      const result = unseen.assign(data, route.keys, given);
      if (result !== absent) return result;
    }
    const to = takes === 'target' ? routeOf(given) : undefined;
    // A write in two passes runs an optic's own code in the second too, out of `reporting`'s sight.
    if (!findsFirst || !(hasCustom(route) || (to && hasCustom(to)))) {
      let argument = to ? opticFor(reportingRoute(to, unseen)) : given;
      if (takes === 'callback' && typeof given === 'function') {
        argument = (value: unknown, key: unknown): unknown => {
          unseen.show(value);
          return given(value, key);
        };
      }
      return operation(
        unseen.table(containers),
        data,
        reportingRoute(route, unseen),
        argument as never,
      );
    }
  }
  unseen.show(data);
  return writer(data);
}

function applyAll(data: unknown, writers: readonly AnyWriter[]): unknown {
  const unseen = new Unseen();
  return writers.reduce((result, writer) => applyOne(result, writer, unseen), data);
}

/**
 * Applies writers in turn, and copies each container once, however many of them write to it. A
 * writer is a write without its data, such as `set('a', 1)`, or any function from data to data.
 *
 * @param data The data, which is not changed. Leave it out to get a writer.
 * @param writers The writers, in order.
 * @returns What the last writer gives, which is `data` if none changes anything.
 * @example
 * ```ts
 * import { batch, modify, set } from '@pathlens/core';
 *
 * batch({ busy: true, tries: 0 }, [set('busy', false), modify('tries', (n) => n + 1)]); // => { busy: false, tries: 1 }
 * ```
 */
export const batch: Batch = ((...args: unknown[]): unknown => {
  if (args.length > 1) return applyAll(args[0], flatten('batch', args[1]));
  const writers = flatten('batch', args[0]);
  const later: AnyWriter = (data) => applyAll(data, writers);
  later[CALL] = { writers };
  return later;
}) as Batch;
