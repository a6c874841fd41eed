import { type Scene, toScene } from './scene';

// A tab can hold several pieces of work: the user's own, and one for each link that was opened.

const PREFIX = 'pathlens.draft.';
// The document has a key of its own: escaped inside JSON, a large one would not fit.
const DOCUMENT_PREFIX = 'pathlens.document.';

// Storage can be full or switched off. These copies still outlast a visit to another page.
let inMemory: Map<string, Scene> | undefined;
const unstored: Set<string> = new Set();

function storedDrafts(): [string, Scene][] {
  try {
    const keys = Object.keys(sessionStorage).filter((key) => key.startsWith(PREFIX));
    return keys.sort().flatMap((key) => {
      const id = key.slice(PREFIX.length);
      const json = sessionStorage.getItem(DOCUMENT_PREFIX + id);
      const scene = toScene({ json, ...JSON.parse(sessionStorage.getItem(key) as string) });
      return scene ? [[id, scene]] : [];
    });
  } catch {
    return [];
  }
}

/** The tab's work, by its ids. */
export function drafts(): Map<string, Scene> {
  inMemory ??= new Map(storedDrafts());
  return inMemory;
}

/** Keeps a scene for as long as the tab is open. */
export function keepDraft(id: string, scene: Scene): void {
  drafts().set(id, scene);
  try {
    // An older draft must not come back in place of one that did not fit.
    sessionStorage.removeItem(PREFIX + id);
    sessionStorage.setItem(DOCUMENT_PREFIX + id, scene.json);
    sessionStorage.setItem(PREFIX + id, JSON.stringify({ ...scene, json: undefined }));
    unstored.delete(id);
  } catch {
    unstored.add(id);
  }
}

export const draftsOutlastReload = (): boolean => unstored.size === 0;
