import { type Scene, toScene } from './scene';

const KEY = 'pathlens.playground.v1';
// The document has a key of its own: escaped inside JSON, a large one would not fit.
const DOCUMENT = `${KEY}.document`;

// Storage can be full or switched off. This copy still outlasts a visit to another page.
let latest: Scene | undefined;

/** Keeps the scene for as long as the tab is open, and tells whether it will outlast a reload. */
export function keepDraft(scene: Scene): boolean {
  latest = scene;
  try {
    // An older draft must not come back in place of one that did not fit.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(DOCUMENT, scene.json);
    sessionStorage.setItem(KEY, JSON.stringify({ ...scene, json: undefined }));
    return true;
  } catch {
    return false;
  }
}

export function lastDraft(): Scene | undefined {
  try {
    const query = sessionStorage.getItem(KEY);
    if (latest || !query) return latest;
    return toScene({ json: sessionStorage.getItem(DOCUMENT), ...JSON.parse(query) });
  } catch {
    return undefined;
  }
}
