import type { Tree } from '../json/tree';
import { isChanged, type Revision, revisedTree } from './revision';

// YAML can repeat a value by an alias, which has no text of its own in which to make a change.

function mapRepeated(revision: Revision, change: (repeated: Revision) => Revision): Revision {
  if (revision.old?.repeatedBy) return isChanged(revision) ? change(revision) : revision;
  const children = revision.children?.map((child) => mapRepeated(child, change));
  return { ...revision, children };
}

/** Leaves each alias as it is. That is right where the write makes the same change at its anchor. */
export const withAliasesKept = (revision: Revision): Revision =>
  mapRepeated(revision, ({ key, old }) => ({ key, old }));

/** Writes out each alias that changed. A field that came by `<<` gets an entry that overrides it. */
export const withAliasesWrittenOut = (revision: Revision): Revision =>
  mapRepeated(revision, (repeated) => {
    const { key, old } = repeated;
    const written: Tree = revisedTree(repeated);
    return { key, old: old?.repeatedBy === 'merge' ? undefined : old, written };
  });
