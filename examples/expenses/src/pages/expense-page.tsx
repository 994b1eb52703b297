import {
  Checkbox,
  DateInput,
  Field,
  FieldSet,
  Form,
  type FormList,
  FormSummary,
  Link,
  message,
  NumberInput,
  Select,
  TextInput,
  useAsync,
  useForm,
  useFormats,
  useHandler,
  useLocalizer,
  useNavigation,
  useService,
  useUnsavedWork,
} from 'patois';
import { ConfirmDelete } from '../confirm-delete.tsx';
import { CURRENCY, type Expense, ExpenseSchema, today, totalOf } from '../expense.ts';
import { Expenses } from '../services/expenses.ts';
import { useCategories } from '../use-categories.ts';

const labels = {
  vendor: { name: message('Expense', 'vendor'), email: message('Expense', 'email') },
  date: message('Expense', 'date'),
  category: message('Expense', 'category'),
  items: [
    message('Expense', 'items'),
    { description: message('Expense', 'description'), amount: message('Expense', 'amount') },
  ],
  billable: message('Expense', 'billable'),
} as const;

function Items({ of: items, total }: { of: FormList<Expense['items'][number]>; total: number }) {
  const t = useLocalizer('Expense');
  const { currency } = useFormats();
  return (
    <FieldSet of={items}>
      {items.rows.value.map(({ id, fields }, index) => (
        <div key={id} class="item">
          <Field of={fields.description} class="field">
            {(input) => <TextInput {...input} />}
          </Field>
          <Field of={fields.amount} class="field">
            {(input) => <NumberInput {...input} format={{ style: 'currency', currency: CURRENCY }} />}
          </Field>
          <button
            type="button"
            aria-label={t('up', [index + 1])}
            onClick={() => items.move(index, index - 1)}
          >
            ↑
          </button>
          <button type="button" aria-label={t('remove', [index + 1])} onClick={() => items.remove(index)}>
            ×
          </button>
        </div>
      ))}
      <div class="bar">
        <button type="button" onClick={() => items.add()}>
          {t('addItem')}
        </button>
        <output>{t('total', { amount: currency(total, CURRENCY) })}</output>
      </div>
    </FieldSet>
  );
}

function ExpenseForm({ saved }: { saved: Expense | undefined }) {
  const t = useLocalizer('Expense');
  const categories = useCategories();
  const { navigate } = useNavigation();
  const expenses = useService(Expenses);
  const form = useForm({
    schema: ExpenseSchema,
    labels,
    initial: saved ?? { date: today(), items: [{}] },
    showFailure: true,
    async onSubmit(entered) {
      await expenses.save({ ...entered, id: saved?.id ?? crypto.randomUUID() });
      await navigate('/expenses/');
    },
  });
  useUnsavedWork(form.dirty);
  const remove = useHandler(async (id: string) => {
    await expenses.remove(id);
    form.reset();
    await navigate('/expenses/', { replace: true });
  });
  const { vendor, date, category, items, billable } = form.fields;
  return (
    <Form of={form} class="card">
      <FormSummary of={form} class="summary" />
      <div class="columns pairs">
        <Field of={vendor.name} class="field">
          {(input) => <TextInput {...input} />}
        </Field>
        <Field of={vendor.email} class="field">
          {(input) => <TextInput {...input} type="email" dir="ltr" />}
        </Field>
        <Field of={date} class="field">
          {(input) => <DateInput {...input} />}
        </Field>
        <Field of={category} class="field">
          {(input) => <Select {...input} options={categories} placeholder={t('choose')} />}
        </Field>
      </div>
      <Items of={items} total={totalOf(form.values.value.items ?? [])} />
      <Field of={billable} class="check">
        {(input) => <Checkbox {...input} />}
      </Field>
      <div class="actions">
        {saved && <ConfirmDelete vendor={saved.vendor.name} onConfirm={() => remove(saved.id)} />}
        <Link href="/expenses/" class="button">
          {t('cancel')}
        </Link>
        <button type="submit" class="primary" aria-busy={form.submitting.value}>
          {t('save')}
        </button>
      </div>
    </Form>
  );
}

export default function ExpensePage({ params: { id } }: { params: { id?: string } }) {
  const t = useLocalizer('Expense');
  const { find } = useService(Expenses);
  const { value: saved, error } = useAsync(async () => (id ? find(id) : undefined), [id]);
  if (error) throw error;
  return (
    <>
      <h1>{id ? t('edit') : t('new')}</h1>
      {saved?.id === id && <ExpenseForm key={id} saved={saved} />}
    </>
  );
}
