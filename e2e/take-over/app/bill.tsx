import {
  Checkbox,
  Field,
  FieldSet,
  Form,
  FormSummary,
  message,
  NumberInput,
  RadioGroup,
  Select,
  TextArea,
  TextInput,
  TimeInput,
  useForm,
} from 'patois';
import { lazy, Suspense } from 'preact/compat';
import { useState } from 'preact/hooks';
import * as v from 'valibot';

const Comment = lazy(() => import('./comment.tsx'));
const text = (key) => message('Bill', key);
const choices = (...values) => values.map((value) => ({ value, label: value }));

const schema = v.object({
  vendor: v.object({ name: v.string() }),
  kind: v.picklist(['meal', 'travel']),
  at: v.optional(v.string()),
  note: v.optional(v.string()),
  items: v.array(v.object({ amount: v.number(), payer: v.picklist(['me', 'firm']), billable: v.boolean() })),
});

function Row({ fields, onUp, onRemove }) {
  return (
    <div>
      <Field of={fields.amount}>
        {(input) => <NumberInput {...input} format={{ style: 'currency', currency: 'EUR' }} />}
      </Field>
      <Field of={fields.payer}>{(input) => <RadioGroup {...input} options={choices('me', 'firm')} />}</Field>
      <Field of={fields.billable}>{(input) => <Checkbox {...input} />}</Field>
      <button type="button" onClick={onUp}>
        up
      </button>
      <button type="button" onClick={onRemove}>
        remove
      </button>
    </div>
  );
}

function BillForm() {
  const [saved, setSaved] = useState();
  const form = useForm({
    schema,
    labels: {
      vendor: { name: text('vendor') },
      kind: text('kind'),
      at: text('at'),
      note: text('note'),
      items: [text('items'), { amount: text('amount'), payer: text('payer'), billable: text('billable') }],
    },
    initial: { items: [{}] },
    onSubmit: setSaved,
  });
  const { vendor, kind, at, note, items } = form.fields;
  return (
    <Form of={form}>
      <FormSummary of={form} />
      <Field of={vendor.name}>{(input) => <TextInput {...input} />}</Field>
      <Field of={kind}>{(input) => <Select {...input} options={choices('meal', 'travel')} />}</Field>
      <Field of={at}>{(input) => <TimeInput {...input} />}</Field>
      <Field of={note}>{(input) => <TextArea {...input} />}</Field>
      <FieldSet of={items}>
        {items.rows.value.map(({ id, fields }, index) => (
          <Row
            key={id}
            fields={fields}
            onUp={() => items.move(index, index - 1)}
            onRemove={() => items.remove(index)}
          />
        ))}
        <button type="button" onClick={() => items.add()}>
          add
        </button>
      </FieldSet>
      <button type="submit">save</button>
      <pre>{JSON.stringify(saved)}</pre>
    </Form>
  );
}

export function Bill() {
  const [commenting, setCommenting] = useState(false);
  return (
    <main>
      <style>
        {
          '.patois-problem { display: block; min-height: 1lh } button { margin: 6px } pre { white-space: pre-wrap }'
        }
      </style>
      <h1>Bill</h1>
      <Suspense fallback="…">
        <BillForm />
        <button type="button" onClick={() => setCommenting(true)}>
          comment
        </button>
        {commenting && <Comment />}
      </Suspense>
    </main>
  );
}
