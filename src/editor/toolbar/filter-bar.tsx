import { useId } from 'preact/hooks';
import { SuggestAll } from '../suggestions/suggest-all.tsx';
import { useText } from '../texts/editor-text.ts';
import type { EditorView } from '../workspace/editor-view.ts';
import { SHOW_CHOICES } from '../workspace/filter-rows.ts';
import { AddCulture } from './add-culture.tsx';
import { Choice } from './choice.tsx';
import { useCultureOptions } from './use-culture-options.ts';

export function FilterBar({ view }: { view: EditorView }) {
  const t = useText();
  const id = useId();
  const { query, show, culture } = view.choices.value;
  const cultures = view.workspace.cultures.value;
  const options = useCultureOptions(cultures);
  return (
    <>
      <div class="pt-control pt-search">
        <label for={id}>{t('filter.search')}</label>
        <input
          id={id}
          type="search"
          autocomplete="off"
          placeholder={t('filter.searchHint')}
          value={query}
          onInput={({ currentTarget }) => view.choose({ query: currentTarget.value })}
        />
      </div>
      <Choice
        label={t('filter.show')}
        value={show}
        options={SHOW_CHOICES.map((choice) => [choice, t(`show.${choice}`)])}
        onChange={(next) => view.choose({ show: next })}
      />
      <Choice
        label={t('filter.culture')}
        value={cultures.includes(culture) ? culture : ''}
        options={[['', t('filter.allCultures')], ...options]}
        onChange={(next) => view.choose({ culture: next })}
      />
      <AddCulture view={view} />
      {view.suggestions && <SuggestAll key={view.workspace.name} view={view} list={view.suggestions} />}
    </>
  );
}
