import preact from '@preact/preset-vite';
import { HELLO, showing } from '../../fixtures/plugin/tiny-app.ts';
import { expect, heading, open, test } from '../plugin/tiny-app.ts';

test("with Preact's own preset in the dev server, a component waits for its text with no error", async ({
  page,
  develop,
}) => {
  const logged = [];
  page.on(
    'console',
    (entry) =>
      entry.type() === 'error' && !entry.location().url.endsWith('.ico') && logged.push(entry.text()),
  );
  const files = {
    ...HELLO,
    ...showing(
      '{count > 0 && <Late />}',
      "import 'preact/debug';\nconst Late = () => useLocalizer('Late')('text');",
    ),
    'public/resources/Late.json': { text: 'Here' },
  };
  await open(page, (await develop(files, {}, { plugins: [preact()] })).url);
  await page.getByRole('button').click();
  await expect(heading(page)).toHaveText('Here');
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(logged).toEqual([]);
});
