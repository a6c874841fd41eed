import {
  Comment,
  CommentTag,
  type Context,
  type DeclarationReflection,
  type ProjectReflection,
  ReferenceReflection,
  type Reflection,
  ReflectionKind,
} from 'typedoc';
import { ENTRY_POINTS } from '../entry-points';
import { commentsOf } from './pages';

/** The group of a value whose doc comment has no `@category`. */
export const NO_CATEGORY = 'Other';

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

type Categories = ReadonlyMap<Reflection, string | undefined>;

/** Takes the `@category` out of the comments, where TypeDoc would make a second level of groups. */
function takeCategory(member: DeclarationReflection): string | undefined {
  const comments = [
    ...commentsOf(member),
    ...member.getAllSignatures().flatMap((each) => each.comment ?? []),
  ];
  const tag = comments.map((comment) => comment.getTag('@category')).find(Boolean);
  for (const comment of comments) comment.removeTags('@category');
  return tag && Comment.combineDisplayParts(tag.content).trim();
}

function groupOf(member: DeclarationReflection, categories: Categories): string {
  const target = member instanceof ReferenceReflection ? member.getTargetReflectionDeep() : member;
  if (target.name !== member.name) return 'Other names';
  if (target.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias])) return 'Types';
  return categories.get(target) ?? NO_CATEGORY;
}

/** Names each module, and groups its exports by their categories. */
export function arrange(context: Context): void {
  const modules = context.project.children ?? [];
  modules.forEach((module, index) => {
    module.name = ENTRY_POINTS[index].name;
    for (const member of module.children ?? []) preferDeclaredName(context, member);
  });
  sharePages(context.project);
  const members = modules.flatMap((module) => module.children ?? []);
  const categories: Categories = new Map(members.map((each) => [each, takeCategory(each)]));
  for (const member of members) {
    const text = groupOf(member, categories);
    member.comment ??= new Comment();
    member.comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text }]));
  }
}
