import { useId, useState } from 'preact/hooks';
import { cultureName } from '../../catalog/layout/culture-name.ts';
import { useText } from '../texts/editor-text.ts';
import type { EditorView } from '../workspace/editor-view.ts';

export function AddCulture({ view }: { view: EditorView }) {
  const t = useText();
  const id = useId();
  const [tag, setTag] = useState('');
  const [refused, setRefused] = useState(false);

  function add(event: Event): void {
    event.preventDefault();
    // The reader's own rule, so that the culture's files will be read as that culture's.
    const culture = cultureName(tag)?.culture;
    setRefused(!culture);
    if (!culture) return;
    if (!view.workspace.cultures.peek().includes(culture)) view.workspace.addCulture(culture);
    view.choose({ culture });
    setTag('');
  }

  return (
    <form class="pt-control" onSubmit={add}>
      <label for={id}>{t('culture.new')}</label>
      <div class="pt-joined">
        <input
          id={id}
          dir="ltr"
          size={6}
          placeholder="pt-BR"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={tag}
          aria-invalid={refused}
          aria-describedby={refused ? `${id}-refusal` : undefined}
          onInput={({ currentTarget }) => {
            setTag(currentTarget.value);
            setRefused(false);
          }}
        />
        <button type="submit">{t('culture.add')}</button>
      </div>
      {refused && (
        <span role="alert" id={`${id}-refusal`} class="pt-refusal">
          {t('culture.invalid')}
        </span>
      )}
    </form>
  );
}
