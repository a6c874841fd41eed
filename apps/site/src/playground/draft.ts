import { type Scene, toScene } from './scene';

const KEY = 'pathlens.playground.v1';

// Storage can be full or switched off. This copy still outlasts a visit to another page.
let latest: Scene | undefined;

/** Keeps the scene for as long as the tab is open. */
export function keepDraft(scene: Scene): void {
  latest = scene;
  try {
    // An older draft must not come back in place of one that did not fit.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(scene));
  } catch {}
}

export function lastDraft(): Scene | undefined {
  try {
    return latest ?? toScene(JSON.parse(sessionStorage.getItem(KEY) ?? 'null'));
  } catch {
    return undefined;
  }
}
