// @vitest-environment happy-dom
import { signal } from '@preact/signals';
import { defineRoutes, inject, Navigation, route, useUnsavedWork } from 'patois';
import { lazy, Suspense } from 'preact/compat';
import { expect, test, vi } from 'vitest';
import { startHost } from '../../../fixtures/start-host.ts';

/** A `lazy` component, and the function that lets its code arrive. */
function slow(component) {
  let arrive;
  const code = new Promise((resolve) => {
    arrive = () => resolve({ default: component });
  });
  return [lazy(() => code), arrive];
}

async function open(page, options) {
  const routes = defineRoutes([route('/', { page: () => <h1>home</h1> }), route('/page', { page })]);
  const App = ({ children }) => <Suspense fallback="…">{children}</Suspense>;
  const host = await startHost(App, { routes, ...options });
  const { navigate } = inject(host, Navigation);
  await navigate('/page');
  await host.clock.settle();
  return { host, navigate };
}

test('a page that <Suspense> hides for a while keeps its unsaved work, and is not arrived at again', async () => {
  const [Dialog, arrive] = slow(() => <p>dialog</p>);
  const opened = signal(false);
  function Editor() {
    useUnsavedWork(true);
    return (
      <>
        <h1>editor</h1>
        {opened.value && <Dialog />}
      </>
    );
  }
  const confirm = vi.fn(() => false);
  const { host, navigate } = await open(Editor, { confirm });
  host.platform.scrollTo({ top: 300 });
  opened.value = true;
  await host.clock.settle();
  expect([host.container.textContent, await navigate('/'), confirm.mock.calls.length]).toEqual([
    '…',
    false,
    1,
  ]);
  arrive();
  await host.clock.settle();
  expect([host.container.textContent, host.platform.scrollY]).toEqual(['editordialog', 300]);
});

test('the heading of a page that first has to wait takes focus when it comes', async () => {
  const [Page, arrive] = slow(() => <h1>late</h1>);
  const { host } = await open(Page);
  arrive();
  await host.clock.settle();
  expect(document.activeElement).toBe(host.container.querySelector('h1'));
});
