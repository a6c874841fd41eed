import {
  Comment,
  CommentTag,
  type Context,
  type DeclarationReflection,
  ReferenceReflection,
  ReflectionKind,
} from 'typedoc';
import { ENTRY_POINTS } from '../entry-points';
import { jobOf, rankOf } from './jobs';
import { missing } from './words';

const byRank = (a: { name: string }, b: { name: string }): number =>
  rankOf(a.name) - rankOf(b.name) || a.name.localeCompare(b.name);

/** TypeDoc describes an export under the first of its names. It belongs under the declared one. */
function preferDeclaredName(context: Context, alias: DeclarationReflection): void {
  if (!(alias instanceof ReferenceReflection)) return;
  const target = alias.getTargetReflectionDeep();
  if (context.getSymbolFromReflection(target)?.name !== alias.name) return;
  [alias.name, target.name] = [target.name, alias.name];
}

function groupOf(member: DeclarationReflection): string {
  if (member.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias])) return 'Types';
  if (member instanceof ReferenceReflection) return 'Other names';
  return jobOf(member.name) ?? missing(`${member.name}'s job`);
}

/** Names each module, and groups its exports by their jobs. */
export function arrange(context: Context): void {
  context.project.children?.forEach((module, index) => {
    module.name = ENTRY_POINTS[index].name;
    for (const member of module.children ?? []) preferDeclaredName(context, member);
    module.childrenIncludingDocuments?.sort(byRank);
    module.children?.sort(byRank);
    for (const member of module.children ?? []) {
      member.comment ??= new Comment();
      member.comment.blockTags.push(
        new CommentTag('@group', [{ kind: 'text', text: groupOf(member) }]),
      );
    }
  });
}
