import { absent } from '../absent';
import type { Route } from '../path/route';
import type { Containers } from '../walker/run';
import { set } from './set';
import type { WriteTraits } from './writer';

export const removeTraits: WriteTraits = {};

export const remove = (containers: Containers, source: unknown, route: Route): unknown =>
  set(containers, source, route, absent);
