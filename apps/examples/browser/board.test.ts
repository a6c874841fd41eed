import { chromium } from 'playwright-core';
import { createServer } from 'vite';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../../../build/chromium';

// The same server as `npm run todos`.
const server = await createServer({ root: 'src/todos', logLevel: 'error', server: { port: 0 } });
await server.listen();
const browser = await chromium.launch({ executablePath: findBrowser() });

afterAll(async () => {
  await browser.close();
  await server.close();
});

async function open(options = {}) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 }, ...options });
  const faults = [];
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(server.resolvedUrls.local[0]);
  return page;
}

const texts = (locator) => expect.poll(() => locator.allTextContents());
const cards = (page, column) => texts(page.locator(`[data-column=${column}] li span`));
const log = (page) => texts(page.locator('ol li'));

async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function finger(page) {
  const screen = await page.context().newCDPSession(page);
  return (type, ...touchPoints) => screen.send('Input.dispatchTouchEvent', { type, touchPoints });
}

test('a card moves by mouse, the log shows its path, and undo takes it back', async () => {
  const page = await open();
  await page.getByLabel('Move Ship it').hover();
  await page.mouse.down();
  const { x, y } = await centre(page.getByText('Read the paths page'));
  await page.mouse.move(x, y - 10, { steps: 4 });
  await page.mouse.up();
  await cards(page, 'done').toEqual(['Ship it', 'Read the paths page']);
  await log(page).toEqual(['moveOnto columns[*].cards[id="b"] → columns[*].cards[id="d"]']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await cards(page, 'todo').toEqual(['Delete some reducers', 'Ship it']);
  await log(page).toEqual([]);
});

test('a card moves by keyboard, and keeps the focus', async () => {
  const page = await open();
  await page.getByLabel('Move Ship it').focus();
  for (const key of ['Right', 'Right', 'Right', 'Up']) await page.keyboard.press(`Arrow${key}`);
  await cards(page, 'done').toEqual(['Ship it', 'Read the paths page']);
  await log(page).toHaveLength(3);
});

test('a card that is dragged down can become the last', async () => {
  const page = await open();
  await page.getByLabel('Move Delete some reducers').hover();
  await page.mouse.down();
  const { x, y } = await centre(page.getByText('Ship it'));
  await page.mouse.move(x, y + 10, { steps: 4 });
  await page.mouse.up();
  await cards(page, 'todo').toEqual(['Ship it', 'Delete some reducers']);
});

test('Ctrl+Z undoes and keeps the focus, but leaves the text of a new card to the browser', async () => {
  const page = await open();
  await page.getByLabel('Move Ship it').press('ArrowRight');
  await page.getByLabel('New card in Done').pressSequentially('x');
  await page.keyboard.press('Control+z');
  await expect.poll(() => page.getByLabel('New card in Done').inputValue()).toBe('');
  await log(page).toHaveLength(1);
  await page.getByLabel('Move Ship it').press('Control+z');
  await cards(page, 'todo').toEqual(['Delete some reducers', 'Ship it']);
  await page.keyboard.press('ArrowUp');
  await cards(page, 'todo').toEqual(['Ship it', 'Delete some reducers']);
});

test('only the main button drags, and Escape cancels', async () => {
  const page = await open();
  const { x, y } = await centre(page.getByText('Read the paths page'));
  for (const button of ['right', 'middle', 'left']) {
    await page.getByLabel('Move Ship it').hover();
    await page.mouse.down({ button });
    await page.mouse.move(x, y, { steps: 4 });
    if (button === 'left') {
      await texts(page.locator('.dragged span')).toEqual(['Ship it']);
      await page.keyboard.press('Escape');
    }
    await texts(page.locator('.dragged')).toEqual([]);
    await page.mouse.up({ button });
    await log(page).toEqual([]);
  }
});

test('the focus stays near after a delete, and on Undo after the last step', async () => {
  const page = await open();
  const press = (name) => page.getByRole('button', { name }).press('Enter');
  const focused = (locator) => expect.poll(() => locator.and(page.locator(':focus')).count());
  await press('Delete Delete some reducers');
  await focused(page.getByLabel('Move Ship it')).toBe(1);
  await press('Delete Ship it');
  await focused(page.locator('[data-column=todo] form button')).toBe(1);
  for (let times = 3; times--; ) await press('Undo');
  await cards(page, 'todo').toEqual(['Delete some reducers', 'Ship it']);
  await focused(page.getByRole('button', { name: 'Undo', disabled: true })).toBe(1);
});

test('each visit to a field is one step to undo', async () => {
  const page = await open();
  await page.getByLabel('Title').fill('One');
  await page.keyboard.type('!');
  await page.getByLabel('New card in Done').click();
  await page.getByLabel('Title').fill('Two');
  await log(page).toHaveLength(2);
  await page.getByRole('button', { name: 'Undo' }).click();
  await texts(page.locator('h1')).toEqual(['One!']);
});

test('the settings form writes by path', async () => {
  const page = await open();
  await page.getByLabel('Title').fill('<b>Plans</b>');
  await texts(page.locator('h1')).toEqual(['<b>Plans</b>']);
  await page.getByRole('button', { name: 'Reset' }).click();
  await texts(page.locator('h1')).toEqual(['Launch plan']);
  await log(page).toEqual(['reset settings', 'set settings.board.title']);
});

test('on a phone, spaces add no card, a long word fits, and a finger moves a card', async () => {
  const page = await open({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
  });
  const long = 'w'.repeat(90);
  for (const text of ['   ', '\u200b', ' \u2060\u3164 ', long]) {
    await page.getByLabel('New card in Done').fill(text);
    await page.keyboard.press('Enter');
    await expect.poll(() => page.getByLabel('New card in Done').inputValue()).toBe('');
  }
  await cards(page, 'done').toEqual(['Read the paths page', long]);
  const { x, width } = await page.getByText(long).boundingBox();
  expect(x + width).toBeLessThan(360);

  await page.evaluate(() => scrollTo(0, 0));
  const touch = await finger(page);
  await touch('touchStart', await centre(page.getByLabel('Move Ship it')));
  await touch('touchMove', await centre(page.getByLabel('New card in Doing')));
  await touch('touchEnd');
  await cards(page, 'doing').toEqual(['Drag this card', 'Ship it']);
});

test('a card held at the edge scrolls the page to a column that was off screen', async () => {
  const viewport = { width: 320, height: 568 };
  const page = await open({ viewport, hasTouch: true, isMobile: true });
  const touch = await finger(page);
  const scrolled = () => expect.poll(() => page.evaluate(() => scrollY));
  const end = await page
    .getByLabel('Owner')
    .evaluate(() => document.body.scrollHeight - innerHeight);
  await touch('touchStart', await centre(page.getByLabel('Move Ship it')));
  await touch('touchMove', { x: 100, y: 560 });
  await scrolled().toBe(end);
  await touch('touchMove', { x: 100, y: 5 });
  await scrolled().toBe(0);
  await touch('touchMove', { x: 100, y: 530 });
  await scrolled().toBeGreaterThan(250);
  await touch('touchMove', { x: 100, y: 284 });
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  // How far the page scrolled before the finger left the edge depends on the machine's speed.
  const field = page.getByLabel('New card in Done');
  await field.evaluate((each) => each.scrollIntoView({ block: 'center' }));
  await touch('touchMove', await centre(field));
  await touch('touchEnd');
  await cards(page, 'done').toEqual(['Read the paths page', 'Ship it']);
});

test('a card is edited in one step, and Escape or an empty text changes nothing', async () => {
  const page = await open();
  const edit = async (text, key) => {
    await page.locator('[data-card=b] .text').click();
    await page.getByLabel('Text of the card').fill(text);
    await page.keyboard.press(key);
  };
  await edit('Never mind', 'Escape');
  await edit('  ', 'Enter');
  await log(page).toEqual([]);
  await edit('Ship it today', 'Enter');
  await texts(page.locator(':focus')).toEqual(['Ship it today']);
  await edit('Ship it "now"', 'Tab');
  await cards(page, 'todo').toEqual(['Delete some reducers', 'Ship it "now"']);
  await log(page).toEqual(Array(2).fill('set columns[*].cards[id="b"].text'));
});

test('a double click on × deletes one card', async () => {
  const page = await open();
  await page.getByLabel('Delete Delete some reducers').dblclick();
  await cards(page, 'todo').toEqual(['Ship it']);
});

test('a double click on the last × does not press the Add button that takes its place', async () => {
  const page = await open({ viewport: { width: 360, height: 740 } });
  await page.getByLabel('New card in To do').fill('Draft');
  await page.getByLabel('Delete Ship it').dblclick();
  await cards(page, 'todo').toEqual(['Delete some reducers']);
  await page.locator('[data-column=todo] form button').click();
  await cards(page, 'todo').toEqual(['Delete some reducers', 'Draft']);
});

test('a long card keeps its height in an edit, so the click that leaves it is not lost', async () => {
  const page = await open({ viewport: { width: 360, height: 900 } });
  await page.getByLabel('New card in To do').fill('long words '.repeat(12));
  await page.keyboard.press('Enter');
  await page.getByText('long words long').click();
  await page.getByLabel('Delete Drag this card').click();
  await cards(page, 'doing').toEqual([]);
});

test('Escape in an input method does not end the edit', async () => {
  const page = await open();
  await page.locator('[data-card=b] .text').click();
  await page.keyboard.type('Kept');
  const field = page.getByLabel('Text of the card');
  await field.dispatchEvent('keydown', { key: 'Escape', isComposing: true });
  await field.press('Enter');
  await cards(page, 'todo').toEqual(['Delete some reducers', 'Kept']);
});

test.each([1200, 360])('at %i pixels, Undo stays under the pointer', async (width) => {
  const page = await open({ viewport: { width, height: 600 } });
  for (let count = 0; count < 5; count++) {
    await page.getByLabel('New card in Done').fill(`Card ${count}`);
    await page.keyboard.press('Enter');
    await log(page).toHaveLength(count + 1);
  }
  await page.getByLabel('Title').fill('A long title '.repeat(20));
  const { x, y } = await centre(page.getByRole('button', { name: 'Undo' }));
  for (let count = 0; count < 6; count++) await page.mouse.click(x, y);
  await log(page).toEqual([]);
});

test('a line shows where a dragged card will land', async () => {
  const page = await open();
  const target = await page.locator('[data-card=d]').boundingBox();
  const lineAt = () => expect.poll(async () => (await centre(page.locator('.drop-line'))).y);
  await page.getByLabel('Move Ship it').hover();
  await page.mouse.down();
  await page.mouse.move(target.x + 50, target.y + 5, { steps: 4 });
  await lineAt().toBeCloseTo(target.y - 4, 0);
  await page.mouse.move(target.x + 50, target.y + target.height - 5);
  await lineAt().toBeCloseTo(target.y + target.height + 4, 0);
  await page.mouse.up();
  await cards(page, 'done').toEqual(['Read the paths page', 'Ship it']);
  await texts(page.locator('.drop-line')).toEqual([]);
});

test('the log shows the newest change, even after it was scrolled', async () => {
  const page = await open();
  await page.getByLabel('Move Ship it').focus();
  for (let count = 0; count < 14; count++) {
    await page.keyboard.press(count % 2 ? 'ArrowLeft' : 'ArrowRight');
  }
  const list = page.locator('ol');
  await list.evaluate((each) => each.scrollTo(0, 999));
  expect(await list.evaluate((each) => each.scrollTop)).toBeGreaterThan(0);
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => list.evaluate((each) => each.scrollTop)).toBe(0);
});
