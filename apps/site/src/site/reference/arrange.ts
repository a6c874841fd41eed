import {
  Comment,
  CommentTag,
  type Context,
  type DeclarationReflection,
  type ProjectReflection,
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

/** The operations of `/compile` are called just as the plain ones are, so they share those pages. */
function sharePages(project: ProjectReflection): void {
  const [core, compile] = ['@pathlens/core', '@pathlens/core/compile'].map(
    (name) => project.getChildByName([name]) as DeclarationReflection,
  );
  for (const member of [...(compile.children ?? [])]) {
    const plain = core.getChildByName([member.name]);
    if (!plain) continue;
    project.removeReflection(member);
    const link = new ReferenceReflection(member.name, plain, compile);
    project.registerReflection(link, undefined, undefined);
    compile.addChild(link);
  }
}

function groupOf(member: DeclarationReflection): string {
  const target = member instanceof ReferenceReflection ? member.getTargetReflectionDeep() : member;
  if (target.name !== member.name) return 'Other names';
  if (target.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias])) return 'Types';
  return jobOf(member.name) ?? missing(`${member.name}'s job`);
}

/** Names each module, and groups its exports by their jobs. */
export function arrange(context: Context): void {
  const modules = context.project.children ?? [];
  modules.forEach((module, index) => {
    module.name = ENTRY_POINTS[index].name;
    for (const member of module.children ?? []) preferDeclaredName(context, member);
  });
  sharePages(context.project);
  for (const module of modules) {
    module.childrenIncludingDocuments?.sort(byRank);
    module.children?.sort(byRank);
    for (const member of module.children ?? []) {
      member.comment ??= new Comment();
      member.comment.blockTags.push(
        new CommentTag('@group', [{ kind: 'text', text: groupOf(member) }]),
      );
    }
  }
}
