import { test } from '@playwright/test';
import { HELLO } from '../../fixtures/plugin/tiny-app.ts';
import { expect, expectAccessible, open, selector } from '../support/test.ts';
import { startDevApp } from './dev-app.ts';
import { button, field } from './editor.ts';

const APP = {
  ...HELLO,
  'public/resources/App.json': {
    hello: 'Hello',
    nav: { open: 'Open' },
    door: 'Open',
    footer: 'Open',
    cats_one: '{{count}} cat',
    cats_other: '{{count}} cats',
    terms: 'Read the <b>rules</b>, {{name}}',
    tips: ['First', 'Second'],
    hint: 'Your name',
    start: 'Ada',
    close: 'Shut it',
    locked: 'Not now',
    inside: 'In a dialog',
    kept: 'Kept in state',
    saved: 'To be saved',
  },
  'public/resources/App.de.json': { hello: 'Hallo', saved: 'Zu speichern' },
  'public/resources/App.pl.json': { hello: 'Cześć' },
  'src/app.tsx': `import { CultureScope, CultureSelector, useLocalizer, useRichText } from 'patois';
import { useEffect, useRef, useState } from 'preact/hooks';
const Wrapped = ({ id, children }) => <a id={id} href="/away">{children}</a>;
const Door = () => <p id="door">{useLocalizer('App')('door')}</p>;
const Hello = () => <p id="scoped">{useLocalizer('App')('hello')}</p>;
function App() {
  const t = useLocalizer('App');
  const rich = useRichText('App');
  const [clicks, setClicks] = useState(0);
  const [kept] = useState(() => t('kept'));
  const modal = useRef();
  useEffect(() => { fetch('/echo?text=' + t('start')); }, [t]);
  return (
    <main>
      <h1>{t('hello')}</h1>
      <Wrapped id="nav">{t('nav.open')}</Wrapped>
      <Door />
      <Wrapped id="footer">{t('footer')}</Wrapped>
      <p id="cats">{t('cats', { count: 3 })}</p>
      <p id="terms">{rich('terms', { name: 'Grace' })}</p>
      <p id="joined">{'→ ' + t('saved') + ' (1)'}</p>
      <p id="kept">{kept}</p>
      <p id="coded">{t('coded', 'Only in the code')}</p>
      <p id="tip">{t('tips.1')}</p>
      <p id="marked" lang="en">{t('saved')}</p>
      <p id="first">{t('tips.0')}</p>
      <p id="data">Some data</p>
      <input id="name" placeholder={t('hint')} aria-label="Name" value={t('start')} />
      <button id="icon" aria-label={t('close')} onClick={() => setClicks(clicks + 1)}><svg width="20" height="20" />{clicks}</button>
      <button id="locked" disabled>{t('locked')}</button>
      <button id="show" onClick={() => modal.current.showModal()}>…</button>
      <dialog ref={modal}><p id="inside">{t('inside')}</p></dialog>
      <CultureScope culture="de"><Hello /></CultureScope>
      <CultureSelector />
    </main>
  );
}
export default { app: App };`,
};

let app;
test.beforeAll(async () => {
  app = await startDevApp(APP);
});
test.afterAll(() => app.dispose());
test.beforeEach(({ page }) => open(page, app.url));

const dialog = (page) => page.getByRole('dialog', { name: 'Edit in place' });
const chosen = (page) => page.locator('.pt-in-place option:checked');
const altClick = (locator) => locator.click({ modifiers: ['Alt'], position: { x: 8, y: 8 }, force: true });

async function closeDialog(page) {
  await page.keyboard.press('Escape');
  await expect(page.locator('.pt-in-place')).toHaveCount(0);
}

test('opens the message of any text or attribute, and leaves the page and its requests alone', async ({
  page,
}) => {
  const echoed = new Set();
  page.on(
    'request',
    (request) => request.url().includes('/echo') && echoed.add(new URL(request.url()).search),
  );
  const markup = await page.locator('main').innerHTML();
  for (const [target, message] of [
    ['#nav', 'App · nav.open'],
    ['#door', 'App · door'],
    ['#footer', 'App · footer'],
    ['#cats', 'App · cats'],
    ['#terms b', 'App · terms'],
    ['#terms bdi', 'App · terms'],
    ['#joined', 'App · saved'],
    ['#kept', 'App · kept'],
    ['#coded', 'App · coded'],
    ['#name', 'App · hint'],
    ['#icon svg', 'App · close'],
    ['#locked', 'App · locked'],
    ['main label', 'Patois · language'],
  ]) {
    await altClick(page.locator(target));
    await expect(chosen(page)).toContainText(`${message} ·`);
    await expect(page.locator('#name')).toHaveValue('Ada');
    await closeDialog(page);
  }
  await altClick(page.locator('#cats'));
  await expect(page.getByLabel('other 2')).toBeFocused();
  await closeDialog(page);
  await altClick(page.locator('#data'));
  await expect(dialog(page)).toContainText('No message gives this text');
  expect(await page.locator('main').innerHTML()).toBe(markup);
  expect([...echoed]).toEqual(['?text=Ada']);
  expect(page.url()).toBe(app.url);
});

test('follows the typing, undoes it on Escape, and saves it', async ({ page }) => {
  await selector(page).selectOption('de');
  await expect(page.locator('h1')).toHaveText('Hallo');
  await altClick(page.locator('#joined'));
  await expect(field(page)).toBeFocused();
  await page.keyboard.type('!');
  await expect(page.locator('#joined')).toHaveText('→ Zu speichern! (1)');
  await expectAccessible(page);
  await closeDialog(page);
  await expect(page.locator('#joined')).toHaveText('→ Zu speichern (1)');

  await altClick(page.locator('#joined'));
  await field(page).fill('Gespeichert');
  await page.keyboard.press('Enter');
  await expect(page.locator('.pt-in-place')).toHaveCount(0);
  await page.locator('.pt-preview-bar .pt-primary').click();
  await expect(page.locator('.pt-done')).not.toBeEmpty();
  expect(JSON.parse(await app.read('public/resources/App.de.json')).saved).toBe('Gespeichert');
  await expect(page.locator('#joined')).toHaveText('→ Gespeichert (1)');
});

test("edits a scope's culture, an array's item, a library's text, and a text in the app's own dialog", async ({
  page,
}) => {
  for (const [target, text] of [
    ['#scoped', 'Servus'],
    ['#tip', 'First\nLast'],
    ['main label', 'Tongue'],
    ['#coded', 'Now in a file'],
    ['#inside', 'Within'],
  ]) {
    if (target === '#inside') await page.locator('#show').click();
    await altClick(page.locator(target));
    await field(page).fill(text);
    await expect(page.locator(target)).toHaveText(text.split('\n').at(-1));
    await button(page, 'Close').click();
    await expect(page.locator('.pt-in-place')).toHaveCount(0);
  }
  await expect(page.locator('h1')).toHaveText('Hello');
});

test("edits the culture that is shown, though the app has marked the text as another's", async ({ page }) => {
  await selector(page).selectOption('de');
  await expect(page.locator('h1')).toHaveText('Hallo');
  await altClick(page.locator('#marked'));
  await expect(field(page)).toHaveAttribute('lang', 'de');
});

test("opens an untranslated plural at the form that the culture needs for the page's count", async ({
  page,
}) => {
  await selector(page).selectOption('pl');
  await expect(page.locator('h1')).toHaveText('Cześć');
  await altClick(page.locator('#cats'));
  await expect(page.locator('[data-key=cats_few]')).toBeFocused();
  await page.keyboard.type('{{count}} koty');
  await expect(page.locator('#cats')).toHaveText('3 koty');
});

test("types into the array's item that was pointed at", async ({ page }) => {
  await altClick(page.locator('#first'));
  await expect(field(page)).toBeFocused();
  await page.keyboard.type('!');
  await expect(page.locator('#first')).toHaveText('First!');
});

test('closes on a press outside it, and not on its own edge, where its scroll bar is', async ({ page }) => {
  await altClick(page.locator('#cats'));
  const { x, y, width, height } = await dialog(page).boundingBox();
  await page.mouse.click(x + width - 0.5, y + height / 2);
  await expect(dialog(page)).toHaveJSProperty('open', true);
  await page.mouse.click(x + width + 20, y + height / 2);
  await expect(page.locator('.pt-in-place')).toHaveCount(0);
});

test('is reached by keyboard, for the focused control and for any other text', async ({ page }) => {
  await page.locator('#icon').focus();
  await page.keyboard.press('Alt+Enter');
  await expect(field(page)).toBeFocused();
  await page.keyboard.type(' now');
  await page.keyboard.press('Enter');
  await expect(page.locator('#icon')).toBeFocused();
  await expect(page.locator('#icon')).toHaveAccessibleName('Shut it now');
  await expect(page.locator('#icon')).toHaveText('0');

  await button(page, 'Edit a text').press('Enter');
  await expect(dialog(page).getByRole('combobox')).toBeFocused();
  await dialog(page).getByRole('combobox').selectOption({ label: 'App · door · \u2068Open\u2069' });
  await page.keyboard.press('Tab');
  await expect(field(page)).toBeFocused();
  await field(page).fill('Ajar');
  await expect(page.locator('#door')).toHaveText('Ajar');
  await expect(page.locator('#nav')).toHaveText('Open');
});
