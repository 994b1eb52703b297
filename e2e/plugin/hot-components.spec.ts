import preact from '@preact/preset-vite';
import prefresh from '@prefresh/vite';
import { HELLO, showing } from '../../fixtures/plugin/tiny-app.ts';
import { expect, heading, open, selector, test } from './tiny-app.ts';

/** A component with state, whose button says which edition of the file it comes from. */
const counting = (id, resource, edition) => `import { Link, useLocalizer } from 'patois';
import { useState } from 'preact/hooks';
export default function Counting({ children }) {
  const t = useLocalizer('${resource}');
  const [count, setCount] = useState(0);
  return <div>
    <button id="${id}" onClick={() => setCount(count + 1)}>{t('hello')} ${edition} {count}</button>
    <Link id="from-${id}" href="/lazy/">on</Link>
    {children}
  </div>;
}`;

const RESOURCES = { frame: 'App', home: 'App', lazy: 'Late' };

const APP = {
  ...HELLO,
  'public/resources/Late.json': { hello: 'Hello' },
  'public/resources/Late.de.json': { hello: 'Hallo' },
  ...Object.fromEntries(
    Object.entries(RESOURCES).map(([id, name]) => [`src/${id}.tsx`, counting(id, name, 'old')]),
  ),
  'src/app.tsx': `import { CultureSelector } from 'patois';
import { routes } from './routes.ts';
export default { routes, app: ({ children }) => <main><CultureSelector />{children}</main> };`,
  'src/routes.ts': `import { defineRoutes, layout, route } from 'patois';
import Frame from './frame.tsx';
import Home from './home.tsx';
export const routes = defineRoutes(layout(Frame, ['App'], [
  route('/', { page: Home }),
  route('/lazy/', { load: () => import('./lazy.tsx') }),
]));`,
};

for (const [name, plugin] of Object.entries({ Prefresh: prefresh, "Preact's preset": preact })) {
  test(`with ${name}, an edited page or layout keeps its state`, async ({ page, develop }) => {
    const app = await develop(APP, {}, { plugins: [plugin()] });
    const button = (id) => page.locator(`#${id}`);
    async function editKeepingState(id) {
      await button(id).click();
      await expect(button(id)).toHaveText('Hello old 1');
      await app.write({ [`src/${id}.tsx`]: counting(id, RESOURCES[id], 'new') });
      await expect(button(id)).toHaveText('Hello new 1');
    }

    await open(page, app.url);
    await editKeepingState('home');
    await editKeepingState('frame');
    await expect(button('home')).toHaveText('Hello new 1');
    await page.locator('#from-home').click();
    await editKeepingState('lazy');

    // The routes still hold the first edition of each component.
    await selector(page).selectOption('de');
    await expect(button('lazy')).toHaveText('Hallo new 1');
    await page.goBack();
    await expect(button('home')).toHaveText('Hallo new 0');
    await expect(button('frame')).toHaveText('Hallo new 1');
    await expect(page.locator('.patois-notice')).toHaveCount(0);
  });
}

test("an edited component keeps its form's input, and its work starts anew", async ({ page, develop }) => {
  const order = (
    edition,
  ) => `import { Form, message, TextInput, useForm, useInterval, useWork } from 'patois';
import { useState } from 'preact/hooks';
const schema = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } };
export function Order() {
  const [ticks, setTicks] = useState(0);
  const [sent, setSent] = useState('');
  useInterval(50, () => setTicks((before) => before + 1));
  useWork((owner) => {
    (window.working ??= new Set()).add('${edition}');
    owner.onDispose(() => window.working.delete('${edition}'));
  }, []);
  const form = useForm({ schema, labels: { name: message('App', 'hello') }, initial: {}, onSubmit: ({ name }) => setSent('${edition} ' + name) });
  return <Form of={form}>${edition} <TextInput value={form.fields.name.value} /><i>{ticks}</i><output>{sent}</output></Form>;
}`;
  const contents = { ...HELLO, ...showing('<Order />', "import { Order } from './order.tsx';") };
  const app = await develop({ ...contents, 'src/order.tsx': order('old') }, {}, { plugins: [prefresh()] });
  await open(page, app.url);
  await page.locator('input').fill('Ada');
  await app.write({ 'src/order.tsx': order('new') });
  await expect(heading(page)).toContainText('new');
  await expect(page.locator('input')).toHaveValue('Ada');
  await expect(page.locator('i')).not.toHaveText(await page.locator('i').textContent());
  expect(await page.evaluate(() => [...window.working])).toEqual(['new']);
  await page.locator('input').press('Enter');
  await expect(page.locator('output')).toHaveText('new Ada');
});
