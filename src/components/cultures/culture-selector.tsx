import { useId, useMemo } from 'preact/hooks';
import { CULTURE } from '../../localization/cultures/culture.ts';
import { cultureName } from '../../localization/cultures/culture-name.ts';
import { contextOf } from '../../runtime/dispatcher/owner.ts';
import { HOST } from '../../runtime/host-context.ts';
import { useOwnText } from '../messages/use-own-text.ts';
import { useEntry } from '../use-owner.ts';

export interface CultureSelectorProps {
  /** In place of "Language". */
  label?: string;
  /** On the element that holds the label, the `<select>` and the status. */
  class?: string;
}

/** A labelled native `<select name="culture">` that switches the host's culture. */
export function CultureSelector(props: CultureSelectorProps) {
  const t = useOwnText();
  const { ui, supported, pending, failed, set } = contextOf(useEntry(HOST).root, CULTURE);
  const id = useId();
  const shown = pending.value ?? ui.value;
  const options = useMemo(
    () =>
      supported.value.map((culture) => (
        <option key={culture} value={culture} lang={culture}>
          {cultureName(culture)}
        </option>
      )),
    [supported.value],
  );

  return (
    <div class={props.class}>
      <label for={id}>{props.label ?? t('language', 'Language')}</label>{' '}
      <select
        id={id}
        name="culture"
        autocomplete="off"
        value={shown}
        aria-busy={!!pending.value}
        onChange={(event) => set(event.currentTarget.value)}
      >
        {options}
      </select>{' '}
      <span role="status">{pending.value && t('loading', 'Loading…')}</span>
      {failed.value && <span role="alert">{t('cultureFailed', 'The language could not be loaded.')}</span>}
    </div>
  );
}
