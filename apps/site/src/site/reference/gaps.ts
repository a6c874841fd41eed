import {
  type DeclarationReflection,
  type ProjectReflection,
  ReferenceReflection,
  type Reflection,
  ReflectionKind,
} from 'typedoc';
import { NO_CATEGORY } from './arrange';
import type { Callable } from './callables';
import { commentsOf } from './pages';
import { entryPointOf } from './router';
import { unexplained } from './usage';

function lacksOf(member: DeclarationReflection, value: unknown, callable?: Callable): string[] {
  const group = (member.parent as DeclarationReflection).groups?.find(({ children }) =>
    children.includes(member),
  );
  const isFunction = typeof value === 'function' && !member.kindOf(ReflectionKind.Class);
  return [
    commentsOf(member).some(({ summary }) => summary.length) ? [] : 'summary',
    group?.title === NO_CATEGORY ? '@category' : [],
    // It would be shown as a mere constant.
    isFunction && !callable ? 'call signature' : [],
    callable ? unexplained(entryPointOf(member).page, callable) : [],
  ].flat();
}

/** A line for each export whose doc comment lacks something that its page shows. */
export async function gapsIn(
  project: ProjectReflection,
  callables: ReadonlyMap<Reflection, Callable>,
): Promise<string[]> {
  const gaps: string[] = [];
  for (const module of project.children ?? []) {
    const exported: Record<string, unknown> = await import(module.name);
    for (const member of module.children ?? []) {
      if (member instanceof ReferenceReflection) continue;
      const lacks = lacksOf(member, exported[member.name], callables.get(member));
      if (lacks.length)
        gaps.push(`${member.name} of ${module.name} has no ${lacks.join(', no ')}.`);
    }
  }
  return gaps;
}
