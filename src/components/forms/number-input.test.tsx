// @vitest-environment happy-dom
import { signal } from '@preact/signals';
import { createRef } from 'preact';
import { describe, expect, it } from 'vitest';
import { visit } from '../../../fixtures/forms/visit.ts';
import { CultureScope, NumberInput } from '../../index.ts';

async function show(initial?: number, props = {}) {
  const value = signal(initial);
  const page = await visit(() => <NumberInput name="n" value={value} {...props} />);
  return { ...page, value, text: () => page.input('n').value };
}

it('shows the signal in the format culture, and follows writes and a switch', async () => {
  const { value, text, settle, switchTo } = await show(1234.5);
  expect(text()).toBe('1,234.5');
  value.value = 9876.25;
  await settle();
  expect(text()).toBe('9,876.25');
  await switchTo('de');
  expect(text()).toBe('9.876,25');
});

it('keeps what is being typed, and formats it when focus leaves', async () => {
  const { value, text, type, leave, description } = await show();
  for (const typed of ['-', '-1', '-1,', '-1234', '-1234.', '-1234.0', '-1234.50']) {
    await type('n', typed);
    expect([text(), description('n')]).toEqual([typed, '']);
  }
  expect(value.value).toBe(-1234.5);
  await leave('n');
  expect(text()).toBe('-1,234.5');
});

it('explains a refusal with an example until the text is mended', async () => {
  const { value, text, enter, type, input, description } = await show(7);
  await enter('n', '1,5');
  expect([value.value, text()]).toEqual([undefined, '1,5']);
  expect(input('n').getAttribute('aria-invalid')).toBe('true');
  expect(description('n')).toBe('Enter a number, such as 1,234.5.');
  expect(input('n').checkValidity()).toBe(false);
  await type('n', '1.5');
  expect([value.value, description('n'), input('n').checkValidity()]).toEqual([1.5, '', true]);
  expect(input('n').hasAttribute('aria-invalid')).toBe(false);
});

it.each([{}, { native: true }])('refuses digits that it would change, and says why: %o', async (props) => {
  const { value, text, enter, input, description } = await show(7, props);
  await enter('n', '98765432109876.01');
  expect([value.value, text(), input('n').checkValidity()]).toEqual([undefined, '98765432109876.01', false]);
  expect(description('n')).toBe('This number has too many digits to keep exactly. Use at most 15.');
  await enter('n', '9876543210987.01');
  expect([value.value, description('n')]).toEqual([9876543210987.01, '']);
});

it('takes an empty text as no value', async () => {
  const { value, enter, description } = await show(7);
  await enter('n', ' ');
  expect([value.value, description('n')]).toEqual([undefined, '']);
});

it('keeps the value of a text that is being typed across a switch', async () => {
  const { value, text, type, switchTo } = await show();
  await type('n', '1.234');
  await switchTo('de');
  expect([value.value, text()]).toEqual([1.234, '1,234']);
});

it('keeps a refused text across a switch, and reads it in the new culture', async () => {
  const { value, text, enter, switchTo, description } = await show();
  await enter('n', 'ten');
  await switchTo('de');
  expect([text(), description('n')]).toEqual(['ten', 'Geben Sie eine Zahl wie 1.234,5 ein.']);
  await enter('n', '1.5');
  await switchTo('en');
  expect([value.value, description('n')]).toEqual([1.5, '']);
});

it('lets a write by the app replace a refused text for good', async () => {
  const { value, text, enter, settle, description } = await show();
  await enter('n', 'ten');
  value.value = 10;
  await settle();
  expect([text(), description('n')]).toEqual(['10', '']);
  value.value = undefined;
  await settle();
  expect(text()).toBe('');
});

it('keeps a culture of its own, and explains in the language of the page', async () => {
  const { text, enter, switchTo, description } = await show(1234.5, { culture: 'de' });
  expect(text()).toBe('1.234,5');
  await enter('n', '1.5');
  expect(description('n')).toBe('Enter a number, such as 1.234,5.');
  await switchTo('de');
  expect(text()).toBe('1.5');
});

it('isolates an example that runs against the sentence', async () => {
  const { enter, description, input } = await show(undefined, { culture: 'ar-EG' });
  await enter('n', 'x');
  expect(description('n')).toBe('Enter a number, such as \u2067١٬٢٣٤٫٥\u2069.');
  expect(input('n').getAttribute('dir')).toBe('rtl');
});

it('follows a culture scope', async () => {
  const value = signal(1234.5);
  const { input } = await visit(() => (
    <CultureScope culture="de">
      <NumberInput name="n" value={value} />
    </CultureScope>
  ));
  expect(input('n').value).toBe('1.234,5');
});

it.each([
  [5, '5.00'],
  [1.23456, '1.23456'],
  [1e-7, '0.0000001'],
  [Number.NaN, ''],
])('pads %d to the format, and never rounds it', async (value, expected) => {
  const { text } = await show(value, { format: { minimumFractionDigits: 2 } });
  expect(text()).toBe(expected);
});

it("passes on a ref, and calls the app's handler once the signal is written", async () => {
  const ref = createRef();
  const seen = [];
  const page = await show(undefined, { ref, onInput: () => seen.push(page.value.peek()) });
  await page.type('n', '42');
  expect([ref.current, seen]).toEqual([page.input('n'), [42]]);
});

it('stays invariant as a native field', async () => {
  const { value, text, input, enter, switchTo } = await show(1234.5, { native: true });
  await switchTo('de');
  expect([input('n').type, text()]).toEqual(['number', '1234.5']);
  await enter('n', '1.234');
  expect([value.value, text()]).toEqual([1.234, '1.234']);
});

describe('with an IME', () => {
  const end = ({ fire, input }) => fire(input('n'), new Event('compositionend'));

  it('reads the text only once it is composed', async () => {
    const page = await show(7);
    await page.type('n', '１２', true);
    expect([page.value.value, page.text()]).toEqual([7, '１２']);
    await end(page);
    expect([page.value.value, page.text()]).toEqual([12, '１２']);
  });

  it('holds a write and a switch back until then', async () => {
    const page = await show();
    await page.type('n', '１．２３４', true);
    page.value.value = 5;
    await page.switchTo('de');
    expect(page.text()).toBe('１．２３４');
    await end(page);
    expect([page.value.value, page.text()]).toEqual([1.234, '1,234']);
  });
});
