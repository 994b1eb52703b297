// @vitest-environment happy-dom
import { signal } from '@preact/signals';
import {
  Checkbox,
  defineRoutes,
  ErrorBoundary,
  Field,
  FieldSet,
  Form,
  FormSummary,
  Link,
  message,
  NumberInput,
  RadioGroup,
  route,
  Select,
  TextArea,
  TextInput,
  TimeInput,
  useForm,
  useNavigation,
  useUnsavedWork,
} from 'patois';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { visit } from '../../../fixtures/forms/visit.ts';
import { startHost } from '../../../fixtures/start-host.ts';

const Bill = {
  en: {
    name: 'Name',
    city: 'City',
    mail: 'Mail',
    items: 'Items',
    amount: 'Amount',
    short: '{{field}} is short.',
    none: 'Add one.',
    taken: '{{field}} is taken.',
    closed: 'Closed.',
  },
  de: { city: 'Ort', taken: '{{field}} ist vergeben.', closed: 'Geschlossen.' },
};
const text = (key) => message('Bill', key);

const SCHEMAS = {
  zod: z.object({
    vendor: z.object({ name: z.string(), city: z.string().min(2, 'short') }),
    contact: z.object({ mail: z.email() }).optional(),
    items: z.array(z.object({ id: z.number().optional(), amount: z.number().min(1) })).min(1, 'none'),
  }),
  valibot: v.object({
    vendor: v.object({ name: v.string(), city: v.pipe(v.string(), v.minLength(2, 'short')) }),
    contact: v.optional(v.object({ mail: v.pipe(v.string(), v.email()) })),
    items: v.pipe(
      v.array(v.object({ id: v.optional(v.number()), amount: v.pipe(v.number(), v.minValue(1)) })),
      v.minLength(1, 'none'),
    ),
  }),
};
const labels = {
  vendor: { name: text('name'), city: text('city') },
  contact: { mail: text('mail') },
  items: [text('items'), { id: null, amount: text('amount') }],
};
const VALID = { vendor: { name: 'Ada', city: 'Oslo' }, items: [{ id: 7, amount: 1 }, { amount: 2 }] };
const textField = (of) => <Field of={of}>{(input) => <TextInput {...input} />}</Field>;

async function show({ summary = true, ...options } = {}) {
  const page = { onSubmit: vi.fn() };
  function Editor() {
    const form = useForm({ schema: SCHEMAS.zod, labels, onSubmit: page.onSubmit, ...options });
    const { vendor, contact, items } = form.fields;
    Object.assign(page, { form, items });
    return (
      <Form of={form}>
        {summary && <FormSummary of={form} />}
        {textField(vendor.name)}
        {textField(vendor.city)}
        {textField(contact.mail)}
        <FieldSet of={items}>
          {items.rows.value.map(({ id, fields }) => (
            <Field key={id} of={fields.amount}>
              {(input) => <NumberInput {...input} />}
            </Field>
          ))}
        </FieldSet>
      </Form>
    );
  }
  const App = () => (
    <ErrorBoundary fallback={() => 'boundary'}>
      <Editor />
    </ErrorBoundary>
  );
  return Object.assign(page, await visit(App, { Bill }));
}

describe.each(Object.entries(SCHEMAS))('with %s', (_library, schema) => {
  it('puts each problem on its own input', async () => {
    const initial = { vendor: { name: 'Ada', city: 'X' }, items: [{ amount: 1 }, { amount: 0 }] };
    const { submit, description, summary } = await show({ schema, initial });
    await submit();
    expect(['vendor.name', 'vendor.city', 'items.0.amount', 'items.1.amount'].map(description)).toEqual([
      '',
      'City is short.',
      '',
      'Check what you entered.',
    ]);
    expect(summary()).toEqual(['City is short.', 'Items, row 2: Amount: Check what you entered.']);
  });

  it('asks for the fields of an empty group that is required, and for rows, but not for an optional group', async () => {
    const { submit, summary } = await show({ schema });
    await submit();
    expect(summary()).toEqual(['Name: Fill in this field.', 'City: Fill in this field.', 'Items: Add one.']);
  });

  it('leaves out what started absent and is empty again, and carries a value with no input', async () => {
    const { enter, submit, onSubmit, form } = await show({ schema, initial: VALID });
    await enter('contact.mail', 'a');
    await enter('contact.mail', '');
    await submit();
    expect(onSubmit.mock.calls[0][0]).toEqual(VALID);
    expect(form.fields.contact.mail.value.value).toBeUndefined();
  });
});

it('keeps an empty text where the field started with one, and outside a form', async () => {
  const { type, form } = await show({ initial: VALID });
  await type('vendor.name', '');
  expect(form.values.value.vendor.name).toBe('');
  const value = signal();
  const page = await visit(() => <TextInput name="alone" value={value} />);
  await page.type('alone', '');
  expect(value.value).toBe('');
});

it('gives `null` again for a field that started so, which is then no edit', async () => {
  const schema = z.object({
    vendor: z.object({ name: z.string().min(2).nullable() }),
    items: z.array(z.object({ amount: z.number().nullable() })),
  });
  const initial = { vendor: { name: null }, items: [{ amount: null }] };
  const { form, enter, submit, onSubmit } = await show({ schema, initial });
  for (const name of ['vendor.name', 'items.0.amount']) {
    await enter(name, '12');
    await enter(name, '');
  }
  expect(form.dirty.value).toBe(false);
  await submit();
  expect(onSubmit.mock.calls[0][0]).toEqual(initial);
});

it('leaves a group out again once the schema no longer asks for it', async () => {
  const schema = SCHEMAS.zod.refine(({ vendor, contact }) => vendor.city !== 'Oslo' || contact, {
    path: ['contact'],
  });
  const { enter, submit, summary, onSubmit } = await show({ schema, initial: VALID });
  await submit();
  expect(summary()).toEqual(['Mail: Fill in this field.']);
  await enter('vendor.city', 'Bergen');
  await submit();
  expect([summary(), onSubmit.mock.calls.length]).toEqual([[], 1]);
});

it('shows the problem of a field or a list that is not on screen at the end of a form with no summary', async () => {
  const step = signal(1);
  function App() {
    const initial = { vendor: { name: 'Ada', city: 'X' } };
    const form = useForm({ schema: SCHEMAS.zod, labels, initial, onSubmit() {} });
    return <Form of={form}>{step.value === 2 && textField(form.fields.vendor.city)}</Form>;
  }
  const { host, submit, settle, description } = await visit(App, { Bill });
  const alerts = () => [...host.container.querySelectorAll('[role=alert]')].map((alert) => alert.textContent);
  await submit();
  expect(alerts()).toEqual(['City is short.', 'Items: Add one.']);
  step.value = 2;
  await settle();
  expect([alerts(), description('vendor.city')]).toEqual([['Items: Add one.'], 'City is short.']);
});

it.each([
  [{ vendor: { name: 'Name' } }, 'labels.vendor.name is "Name"'],
  [{ items: ['Items', text('amount')] }, 'labels.items is ["Items",'],
  [{ items: [text('items')] }, 'labels.items is [{'],
  [{ items: [text('items'), { amount: 'Amount' }] }, 'labels.items.1.amount is "Amount"'],
])('names what is no label in %j', async (labels, expected) => {
  const App = () => (
    <ErrorBoundary fallback={(error) => error.message}>
      <Editor />
    </ErrorBoundary>
  );
  const Editor = () => <Form of={useForm({ schema: SCHEMAS.zod, labels, onSubmit() {} })} />;
  const { host } = await visit(App, { Bill });
  expect(host.container.textContent).toContain(expected);
});

it("takes a row's text and problem along when it moves, and drops them with it", async () => {
  const { items, enter, submit, settle, input, description, onSubmit } = await show({ initial: VALID });
  await enter('items.0.amount', 'x');
  items.add({ amount: 3 }, 1);
  items.move(0, 2);
  items.move(0, -1);
  await settle();
  expect([0, 1, 2].map((row) => input(`items.${row}.amount`).value)).toEqual(['3', '2', 'x']);
  expect(description('items.2.amount')).toContain('Enter a number');
  input('items.2.amount').focus();
  items.remove(2);
  await settle();
  expect(document.activeElement.localName).toBe('fieldset');
  await submit();
  expect(onSubmit.mock.calls[0][0].items).toEqual([{ amount: 3 }, { amount: 2 }]);
});

it('shows the problems of an object with one label on that one field', async () => {
  const schema = SCHEMAS.zod.pick({ vendor: true });
  function App() {
    const initial = { vendor: { name: 'Ada', city: 'X' } };
    const form = useForm({ schema, labels: { vendor: text('name') }, initial, onSubmit() {} });
    return (
      <Form of={form}>
        <Field of={form.fields.vendor}>{({ value, ...input }) => <input {...input} />}</Field>
      </Form>
    );
  }
  const { submit, description } = await visit(App, { Bill });
  await submit();
  expect(description('vendor')).toBe('Name is short.');
});

it('is dirty while it differs from what was last saved', async () => {
  const { form, items, type, submit, reset } = await show({ initial: VALID });
  const steps = [
    [() => {}, false],
    [() => type('vendor.name', 'Bob'), true],
    [() => type('vendor.name', 'Ada'), false],
    [() => items.move(0, 1), true],
    [() => items.move(1, 0), false],
    [() => items.add({ amount: 5 }), true],
    [submit, false],
    [() => items.remove(0), true],
    [reset, false],
    [() => type('items.0.amount', 'x'), true],
  ];
  for (const [index, [step, dirty]] of steps.entries()) {
    await step();
    expect([index, form.dirty.value]).toEqual([index, dirty]);
  }
});

it('lets `onSubmit` navigate with no question, where leaving by a link asks', async () => {
  let editor;
  function Editor() {
    const { navigate } = useNavigation();
    const schema = z.object({ name: z.string() });
    const form = useForm({ schema, labels: { name: text('name') }, onSubmit: () => navigate('/done/') });
    useUnsavedWork(form.dirty);
    editor = { form, navigate };
  }
  const routes = defineRoutes([route('/', { page: Editor }), route('/done/', { page: () => 'done' })]);
  const host = await startHost(undefined, { routes });
  const confirm = vi.spyOn(host.platform, 'confirm').mockReturnValue(false);
  editor.form.fields.name.value.value = 'Ada';
  await editor.navigate('/done/');
  await editor.form.submit();
  await host.clock.settle();
  expect([confirm.mock.calls.length, host.container.textContent]).toEqual([1, 'done']);
});

it('asks a visitor who follows a link during a save, and then still lets `onSubmit` navigate', async () => {
  let form;
  let finishSave;
  function Editor() {
    const { navigate } = useNavigation();
    async function onSubmit() {
      await new Promise((resolve) => {
        finishSave = resolve;
      });
      await navigate('/done/');
    }
    form = useForm({ schema: z.object({ name: z.string() }), labels: { name: text('name') }, onSubmit });
    useUnsavedWork(form.dirty);
    return <Link href="/done/">away</Link>;
  }
  const routes = defineRoutes([route('/', { page: Editor }), route('/done/', { page: () => 'done' })]);
  const host = await startHost(undefined, { routes });
  const confirm = vi.spyOn(host.platform, 'confirm').mockReturnValue(false);
  form.fields.name.value.value = 'Ada';
  form.submit();
  await host.clock.settle();
  host.container.querySelector('a').click();
  await host.clock.settle();
  expect([confirm.mock.calls.length, host.container.textContent]).toEqual([1, 'away']);
  finishSave();
  await host.clock.settle();
  expect([confirm.mock.calls.length, host.container.textContent]).toEqual([1, 'done']);
});

it("shows a server's problems on the rows that were sent and on the form, through a switch, until mended", async () => {
  const page = await show({ initial: VALID });
  const { form, items, type, description, summary } = page;
  await type('vendor.name', 'Bob');
  page.onSubmit.mockImplementationOnce(async () => {
    items.move(0, 1);
    form.showProblems([
      { path: 'vendor.city', message: text('taken') },
      { path: 'items.0.amount', message: text('closed') },
      { message: text('closed') },
    ]);
  });
  expect(await form.submit()).toBe(false);
  await page.switchTo('de');
  expect(['vendor.city', 'items.0.amount', 'items.1.amount'].map(description)).toEqual([
    'Ort ist vergeben.',
    '',
    'Geschlossen.',
  ]);
  expect([document.activeElement.localName, form.dirty.value]).toEqual(['section', true]);
  await type('vendor.city', 'Bergen');
  expect(summary()).toEqual(['Items, Zeile 2: Amount: Geschlossen.', 'Geschlossen.']);
  expect(await form.submit()).toBe(true);
  await page.settle();
  expect(summary()).toEqual([]);
});

it.each([
  ['a text of its own', true, 'Your changes could not be saved. Try again.'],
  ['the message that is picked', () => text('closed'), 'Closed.'],
])('shows a failed save as %s, with no summary too, and keeps the input', async (_, showFailure, shown) => {
  const { type, submit, onSubmit, host, input, form } = await show({
    initial: VALID,
    showFailure,
    summary: false,
  });
  const alert = () => host.container.querySelector('[role=alert]')?.textContent;
  onSubmit.mockRejectedValueOnce('offline');
  await type('vendor.name', 'Bob');
  await submit();
  expect([alert(), input('vendor.name').value, form.dirty.value, host.errors]).toEqual([
    shown,
    'Bob',
    true,
    ['offline'],
  ]);
  await submit();
  expect([alert(), form.dirty.value]).toEqual([undefined, false]);
});

it.each([undefined, () => undefined])(
  'leaves a failed save to the boundary with showFailure: %s',
  async (showFailure) => {
    const { submit, onSubmit, host } = await show({ initial: VALID, showFailure });
    onSubmit.mockRejectedValueOnce('offline');
    await submit();
    expect(host.container.textContent).toBe('boundary');
  },
);

it('gives each control the type of its field', async () => {
  const schema = z.object({
    size: z.number(),
    urgent: z.boolean(),
    paid: z.boolean(),
    note: z.string().optional(),
    at: z.string(),
    price: z.number(),
    tax: z.number(),
  });
  const onSubmit = vi.fn();
  const choices = (...values) => values.map((value) => ({ value, label: `${value}` }));
  let form;
  function App() {
    const names = Object.fromEntries(Object.keys(schema.shape).map((name) => [name, text('name')]));
    form = useForm({ schema, labels: names, onSubmit });
    const { size, urgent, paid, note, at, price, tax } = form.fields;
    return (
      <Form of={form}>
        <Field of={urgent}>{(input) => <RadioGroup {...input} options={choices(true, false)} />}</Field>
        <Field of={size}>{(input) => <Select {...input} options={choices(0, 1)} />}</Field>
        <Field of={paid}>{(input) => <Checkbox {...input} />}</Field>
        <Field of={note}>{(input) => <TextArea {...input} />}</Field>
        <Field of={at}>{(input) => <TimeInput {...input} />}</Field>
        <Field of={price}>
          {(input) => <NumberInput {...input} format={{ style: 'currency', currency: 'EUR' }} />}
        </Field>
        <Field of={tax}>{(input) => <NumberInput {...input} format={{ style: 'percent' }} />}</Field>
      </Form>
    );
  }
  const { enter, submit, input, host, description, switchTo } = await visit(App, { Bill });
  expect([form.dirty.value, input('size').value]).toEqual([false, '']);
  await enter('size', '0');
  await enter('at', '3:30');
  expect(description('at')).toMatch(/^Enter a time, such as 1:45\sPM\.$/);
  await enter('at', '3:30 pm');
  await enter('price', '1234.5');
  await enter('tax', '7.5');
  await enter('note', 'two\nlines');
  await submit();
  expect(document.activeElement).toBe(input('urgent'));
  host.container.querySelector('[value=false]').click();
  await submit();
  expect(onSubmit.mock.calls[0][0]).toEqual({
    size: 0,
    urgent: false,
    paid: false,
    note: 'two\nlines',
    at: '15:30',
    price: 1234.5,
    tax: 0.075,
  });
  await switchTo('de');
  expect(['at', 'price', 'tax'].map((name) => input(name).value)).toEqual([
    '15:30',
    '1.234,50\u00a0€',
    '7,5\u00a0%',
  ]);
  input('paid').click();
  expect([form.values.value.paid, form.dirty.value]).toEqual([true, true]);
});

it('shows a percentage in a native input as it does in its own', async () => {
  const value = signal(0.07);
  const { input, enter } = await visit(() => (
    <NumberInput native name="tax" value={value} format={{ style: 'percent' }} />
  ));
  expect(input('tax').value).toBe('7');
  await enter('tax', '5.7');
  expect(value.value).toBe(0.057);
});
