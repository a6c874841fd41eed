import { type Reflection, ReflectionKind } from 'typedoc';
import { MemberRouter } from 'typedoc-plugin-markdown';
import { ENTRY_POINTS, type EntryPoint } from '../entry-points';

/** The entry point that a module is, or that an export belongs to. */
export function entryPointOf(model: Reflection): EntryPoint {
  const found = ENTRY_POINTS.find(({ name }) => name === model.name);
  if (found) return found;
  if (!model.parent) throw new Error(`${model.name} belongs to no entry point.`);
  return entryPointOf(model.parent);
}

/** An entry point is at `core`, its functions at `core/get`, and its types at `core/types/Lens`. */
export class ExportRouter extends MemberRouter {
  override getIdealBaseName(model: Reflection): string {
    const { page } = entryPointOf(model);
    if (model.kindOf(ReflectionKind.Module)) return page;
    // `lens` and `Lens` would be one file on a disk that ignores letter case.
    const isType = model.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);
    return `${page}/${isType ? 'types/' : ''}${model.name}`;
  }
}
