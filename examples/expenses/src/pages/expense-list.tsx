import { Link, useAsync, useFormats, useLocalizer, useNavigation, useService } from 'patois';
import { CURRENCY, type Expense, totalOf } from '../expense.ts';
import { Expenses } from '../services/expenses.ts';
import { useCategories } from '../use-categories.ts';

/** So that "cafe" finds "Café". */
const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function matches({ vendor, category, items }: Expense, query: URLSearchParams): boolean {
  if (query.has('category') && query.get('category') !== category) return false;
  const search = fold(query.get('q') ?? '').trim();
  const texts = [vendor.name, ...items.map((item) => item.description)];
  return texts.some((text) => fold(text).includes(search));
}

/** The query holds the filters, so a reload, Back and a shared link keep them. */
function Filters() {
  const t = useLocalizer('App');
  const categories = useCategories();
  const { query, setQuery } = useNavigation();
  return (
    <div class="columns filters">
      <label class="field">
        {t('list.search')}
        <input
          type="search"
          value={query.value.get('q') ?? ''}
          onInput={(event) => setQuery({ q: event.currentTarget.value || undefined }, { replace: true })}
        />
      </label>
      <label class="field">
        {t('list.category')}
        <select
          value={query.value.get('category') ?? ''}
          onChange={(event) => setQuery({ category: event.currentTarget.value || undefined })}
        >
          <option value="">{t('list.all')}</option>
          {categories.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </label>
    </div>
  );
}

function Row({ expense }: { expense: Expense }) {
  const t = useLocalizer('App');
  const { currency, date } = useFormats();
  return (
    <li>
      <Link href={`/expenses/${expense.id}/`}>
        <bdi>{expense.vendor.name}</bdi>
      </Link>
      <b>{currency(totalOf(expense.items), CURRENCY)}</b>
      <small>
        <time dateTime={expense.date}>{date(expense.date, { dateStyle: 'long' })}</time>
        {expense.billable && ` · ${t('list.billable')}`}
      </small>
      <small class={`tag ${expense.category}`}>{t.dynamic(`category.${expense.category}`)}</small>
    </li>
  );
}

export default function ExpenseList() {
  const t = useLocalizer('App');
  const { compare, currency } = useFormats();
  const { query } = useNavigation();
  const expenses = useService(Expenses);
  const { value: all, error } = useAsync(expenses.list, []);
  if (error) throw error;

  const shown = all?.filter((expense) => matches(expense, query.value)) ?? [];
  shown.sort((a, b) => b.date.localeCompare(a.date) || compare(a.vendor.name, b.vendor.name));
  return (
    <>
      <div class="bar">
        <h1>{t('list.title')}</h1>
        <Link href="/expenses/new/" class="button primary">
          {t('list.add')}
        </Link>
      </div>
      <Filters />
      {all?.length === 0 && <p class="card hero">{t('list.empty')}</p>}
      {!!all?.length && (
        <div class="card">
          <p class="bar total" role="status">
            <span>{t('list.count', { count: shown.length })}</span>
            <b>{currency(totalOf(shown.flatMap(({ items }) => items)), CURRENCY)}</b>
          </p>
          <ul class="expenses">
            {shown.map((expense) => (
              <Row key={expense.id} expense={expense} />
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
