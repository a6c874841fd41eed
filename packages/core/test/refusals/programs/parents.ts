import { assoc, insert, modify, modifyAsync, move, quote, set, upsert } from '../../../src';
import { i, row, s, text } from '../data';

// refused: Write size?. to do nothing there, or [size]! to throw
set(s, 'size.w', 1);
// refused: may be missing
set({} as { row?: [string, ...number[]] }, 'row[+]', 1);
// refused: may be missing
set(s, 'owner.name', 'Ada');
// refused: may be missing
set(s, 'rows[3].done', true);
// refused: Write .${i}?. or use a key array with must(i)
set(s, `rows[${i}].done`, true);
// refused: may be missing
set(s, ['rows', i, 'done'], true);
// refused: write a whole element
set(s, 'rows[+].done', true);
// refused: may be missing
set(s, `byId[${quote(text)}].done`, true);
// refused: may be missing
set(s, 'named.a.done', true);
// refused: may be missing
set(s, 'sparse[*].done', true);
// refused: may be missing
set(s, 'm.a', 1);
// refused: may be missing
set(s, 'seen[+]', 'a');
// refused: may be missing
set(s, 'account.name', 'Ada');
// refused: may be missing
set(s, 'tags.0', 'an object, not a list');
// refused: may be missing
set(s, 'byNumber[1]', 'a list, not an object');
// refused: may be missing
set(s, 'prefs.window.w', 1);
// refused: may be missing
set(s, 'prefs?.window.w', 1);
// refused: may be missing
upsert(s, 'size.w', (w = 0) => w + 1);
// refused: may be missing
assoc(s, 'rows[3].seen', true);

set(s, 'user.name', 'Ada');
set(s, 'size', { w: 1, h: 1 });
set(s, 'size?.w', 1);
set(s, 'rows[3]?.done', true);
set(s, 'rows[id=3].done', true);
set(s, 'rows[*].done', true);
set(s, 'rows[1:].done', true);
set(s, 'sparse[*]?.done', true);
set(s, 'sparse[id=1].done', true);
set(s, 'size.*', 0);
set(s, `rows.${i}`, row);
set(s, 'rows[+]', row);
set(s, ['byId', text], row);
set(s, 'counts.a', 1);
set(s, 'lazyCounts.a', 1);
set(s, 'byNumber.1', 'one');
set(s, 'groups.a[+]', 'x');
set(s, 'prefs.dark', true);
set(s, 'prefs.font.size', 12);
set(s, 'only.one.two', 2);
set(s, 'tags[+]', 'a');
set(s, 'm?.a', 1);
set(s, '**.done', true);
set(s, 'extra.a[0].b', 1);
insert(s, 'tags[0]', 'a');
move(s, 'groups.a[0]', 'tags[+]');
assoc(s, 'size.d', 1);
assoc(s, 'rows[*].seen', true);

// These create nothing.
modify(s, 'size.w', (w) => w + 1);
modify(s, 'rows[3].done', (done) => !done);
modifyAsync(s, 'm.a', async (n) => n + 1);
