// @vitest-environment happy-dom
import 'preact/debug';
import { signal } from '@preact/signals';
import { ErrorBoundary, useLocalizer } from 'patois';
import { Fragment } from 'preact';
import { Suspense } from 'preact/compat';
import { expect, test, vi } from 'vitest';
import { startHost } from '../../fixtures/start-host.ts';

test.each([
  ['with', Suspense],
  ['without', Fragment],
])(
  'under preact/debug, a component waits for its text %s Suspense, and nothing is logged',
  async (_, Around) => {
    const logged = vi.spyOn(console, 'error');
    const shown = signal(false);
    const Late = () => useLocalizer('Late')('a');
    const App = () => (
      <ErrorBoundary>
        <Around>{shown.value && <Late />}</Around>!
      </ErrorBoundary>
    );
    const host = await startHost(App, { messages: { Late: { en: { a: 'text' } } } });
    shown.value = true;
    await host.clock.settle();
    expect([host.container.textContent, host.errors, logged.mock.calls]).toEqual(['text!', [], []]);
  },
);
