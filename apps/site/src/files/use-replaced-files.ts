import { NO_FILE, type Scene } from '../playground/scene';
import { asEdited } from './line-ends';

type Document = Pick<Scene, 'json' | 'fileName' | 'encoding'>;

export interface ReplacedFiles {
  /** Call it before the document is replaced. */
  remember(): void;
  /** Makes an editor's text the document. If it is a replaced file's, it is that file again. */
  replaceBy(edited: string): void;
}

/** An editor's undo brings back only the text. A file also has a name, an encoding and line ends. */
export function useReplacedFiles(scene: Document): ReplacedFiles {
  const files = new Map<string, Document>();
  function remember(): void {
    const { json, fileName, encoding } = scene;
    if (fileName) files.set(asEdited(json), { json, fileName, encoding });
  }
  function replaceBy(edited: string): void {
    remember();
    Object.assign(scene, files.get(edited) ?? { ...NO_FILE, json: edited });
  }
  return { remember, replaceBy };
}
