import { computed } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { CULTURE, type Culture } from '../../localization/cultures/culture.ts';
import { directionOf, formatTag } from '../../localization/cultures/culture-tag.ts';
import { createCultureView, VIEW } from '../../localization/cultures/culture-view.ts';
import { negotiateCulture } from '../../localization/cultures/negotiate-culture.ts';
import { contextOf, createChildOwner } from '../../runtime/dispatcher/owner.ts';
import { OwnerContext, useChildOwner, useEntry } from '../use-owner.ts';
import { useWork } from '../use-work.ts';

export interface CultureScopeProps {
  /** Text is in the supported culture nearest to this one, or else in the default. */
  culture: string;
  /** For numbers and dates. `culture` unless set. */
  format?: string;
  /** The element that carries `lang` and `dir`. */
  as?: 'div' | 'span' | 'section';
  class?: string;
  children?: ComponentChildren;
}

/** Renders a subtree in another culture. Its localizers, timers and requests keep that culture. */
export function CultureScope({
  culture,
  format: formatCulture = culture,
  as: Tag = 'div',
  ...props
}: CultureScopeProps) {
  const { store, report } = useEntry(VIEW);
  const settings = store.manifest.culture;
  const ui = negotiateCulture([culture], settings.supported) ?? settings.default;
  const format = formatTag(formatCulture) ?? ui;
  const owner = useChildOwner((parent) => {
    const view = createCultureView(store, { ui, format }, report);
    store.localeData?.follow(view);
    const scoped: Culture = {
      ...contextOf(parent, CULTURE),
      ui: computed(() => view.cultures.value.ui),
      format: computed(() => view.cultures.value.format),
    };
    return createChildOwner(parent, { [VIEW]: view, [CULTURE]: scoped });
  });
  const { cultures, prepare } = contextOf(owner, VIEW);
  const shown = cultures.value;

  // A change of culture is a switch in small: the old text stays until all the new text is there.
  useWork(
    async (change) => {
      if (ui === shown.ui && format === shown.format) return;
      await prepare(ui, () => {
        if (!change.ended) cultures.value = { ui, format };
      });
    },
    [ui, format],
  );

  return (
    <Tag class={props.class} lang={shown.ui} dir={directionOf(shown.ui)}>
      <OwnerContext.Provider value={owner}>{props.children}</OwnerContext.Provider>
    </Tag>
  );
}
