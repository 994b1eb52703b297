// @vitest-environment happy-dom
import { signal } from '@preact/signals';
import { expect, it } from 'vitest';
import { visit } from '../../../fixtures/forms/visit.ts';
import { CultureScope, DateInput } from '../../index.ts';

async function show(initial?: string, props = {}) {
  const value = signal(initial);
  const page = await visit(() => <DateInput name="d" value={value} {...props} />);
  return { ...page, value, text: () => page.input('d').value };
}

it('reads a typed date, formats it, and keeps the day across a switch', async () => {
  const { value, text, type, leave, switchTo } = await show();
  await type('d', 'june 7, 21');
  expect([value.value, text()]).toEqual(['2021-06-07', 'june 7, 21']);
  await leave('d');
  expect(text()).toBe('6/7/2021');
  await switchTo('de');
  expect([value.value, text()]).toEqual(['2021-06-07', '7.6.2021']);
});

it('reads a date in a scope whose text it first had to wait for', async () => {
  const value = signal<string | undefined>(undefined);
  const { enter, settle } = await visit(() => (
    <CultureScope culture="de">
      <DateInput name="d" value={value} />
    </CultureScope>
  ));
  await settle();
  await enter('d', '7.6.2021');
  expect(value.value).toBe('2021-06-07');
});

it("explains a refusal with an example in the culture's order", async () => {
  const { value, enter, description } = await show('2021-06-07');
  await enter('d', '31/12/2021');
  expect([value.value, description('d')]).toEqual([undefined, 'Enter a date, such as 12/31/2030.']);
});

it.each([
  ['in the calendar of its culture', '2022-09-15', { culture: 'th' }, '15/9/2565'],
  ['in the given format', '2021-06-07', { format: { dateStyle: 'medium' } }, 'Jun 7, 2021'],
  [
    'in full if the format would lose its century',
    '1921-06-07',
    { format: { dateStyle: 'short' } },
    '6/7/1921',
  ],
  ["with the month's name where numbers are ambiguous", '2021-06-07', { culture: 'ky' }, '2021-ж., 7-июнь'],
  ['as it is if it is no date', 'soon', {}, 'soon'],
])('writes a date %s', async (_how, day, props, expected) => {
  expect((await show(day, props)).text()).toBe(expected);
});

it('stays invariant as a native field', async () => {
  const { value, text, input, enter } = await show('2021-06-07', { native: true, culture: 'ky' });
  expect([input('d').type, text()]).toEqual(['date', '2021-06-07']);
  await enter('d', '2021-07-06');
  expect(value.value).toBe('2021-07-06');
});
