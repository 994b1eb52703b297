import type { HostOptions } from 'patois';
import { createTestHost } from 'patois/testing';
import { readTestResources } from 'patois/vite';
import { expect, onTestFinished, test } from 'vitest';
import app from './app.ts';

const files = await readTestResources();

/** As in the browser, what the app sets comes on top of what the plugin reads. */
const withFiles = (options: HostOptions): HostOptions => ({
  ...files,
  ...options,
  resources: { ...files.resources, ...options.resources },
  inherits: { ...files.inherits, ...options.inherits },
  culture: { ...files.culture, ...options.culture },
});

async function open(url: string, languages: string[]) {
  const host = createTestHost({ ...withFiles(app), url, languages });
  onTestFinished(host.stop);
  await host.start();
  return host;
}

test("opens in the visitor's language", async () => {
  const { container } = await open('/about/', ['de-AT']);
  expect(container.querySelector('h1')?.textContent).toBe('Über diese App');
});

test('keeps the count when the language changes', async () => {
  const { container, culture, clock } = await open('/', ['en']);
  container.querySelector<HTMLElement>('.counter button')?.click();
  await clock.settle();
  expect(container.querySelector('output')?.textContent).toBe('1 click');

  await culture.set('de');
  await clock.settle();
  expect(container.querySelector('output')?.textContent).toBe('1 Klick');
});
