import { computed, signal } from '@preact/signals';
import { contextOf, type Owner } from '../../runtime/dispatcher/owner.ts';
import { HOST } from '../../runtime/host-context.ts';
import type { Culture } from '../cultures/culture.ts';
import type { CultureChoice } from '../cultures/culture-choice.ts';
import { formatTag } from '../cultures/culture-tag.ts';
import { VIEW } from '../cultures/culture-view.ts';
import { negotiateCulture } from '../cultures/negotiate-culture.ts';
import type { Transitions } from './transitions.ts';

export interface CultureSwitch {
  culture: Culture;
  /** Opens in the first culture that loads. It rejects if none does. */
  open(): Promise<void>;
}

/** Turns the visitor's choice, another tab's and the first load into requests, and tells of their failures. */
export function createCultureSwitch(
  owner: Owner,
  choice: CultureChoice,
  transitions: Transitions,
): CultureSwitch {
  const host = contextOf(owner, HOST);
  const view = contextOf(owner, VIEW);
  const { store, cultures } = view;
  const settings = store.manifest.culture;
  const failed = signal<string | undefined>(undefined);

  async function set(requested: string): Promise<boolean> {
    const tag = formatTag(requested);
    const ui = negotiateCulture([requested], settings.supported);
    if (!tag || !ui) throw new RangeError(`"${requested}" is not among the cultures: ${settings.supported}.`);
    host.exit.entered.ignoreCurrentControl();
    try {
      return await transitions.run({ cause: 'visitor', choice: tag });
    } catch (error) {
      failed.value = ui;
      host.record(error);
      return false;
    }
  }

  function setFormat(requested: string | undefined): void {
    const tag = formatTag(requested);
    if (requested && !tag) throw new RangeError(`"${requested}" is not a culture.`);
    host.exit.entered.ignoreCurrentControl();
    choice.saved.save('format', tag);
    const { ui } = cultures.peek();
    cultures.value = { ui, format: choice.resolve(transitions.href, ui).format };
  }

  function giveNotice(error: unknown): void {
    host.record(error);
    host.notice.value = { key: 'cultureFailed', error, retry: () => follow('visitor') };
  }

  /** Switches to what the URL opens in, and saves nothing. */
  async function follow(cause: 'visitor' | 'outside'): Promise<void> {
    try {
      await transitions.run({ cause });
    } catch (error) {
      giveNotice(error);
    }
  }

  function followOtherTab(): void {
    if (host.phase.peek() !== 'started') return;
    const changed = choice.saved.reread();
    if (changed && !choice.namedBy(transitions.href)) follow('outside');
  }

  async function open(): Promise<void> {
    const failures = new Map<string, unknown>();
    for (const candidate of choice.candidates(transitions.href)) {
      if (failures.has(candidate.ui)) continue;
      try {
        const opened = await transitions.run({ cause: 'start', cultures: candidate });
        // Start-up work may switch meanwhile. The first render still needs text, in whichever culture won.
        if (!opened) await view.prepare(cultures.peek().ui, () => transitions.showCultures(cultures.peek()));
        if (failures.size) giveNotice([...failures.values()][0]);
        return;
      } catch (error) {
        failures.set(candidate.ui, error);
      }
    }
    throw [...failures.values()][0];
  }

  // Until `open` has loaded one, this is the best guess, and what start-up work sees.
  const { ui, format } = choice.resolve(transitions.href);
  cultures.value = { ui, format };

  owner.onEnd(host.phase.subscribe(followOtherTab));
  // `pageshow` covers a return from the back-forward cache, where no storage event arrives.
  for (const type of ['storage', 'pageshow'])
    host.platform.addEventListener(type, () => owner.invokeAsync(followOtherTab), { signal: owner.signal });
  // A failure is old news once another switch is under way.
  owner.onEnd(
    transitions.pendingCulture.subscribe((pending) => {
      if (pending) failed.value = undefined;
    }),
  );

  return {
    open,
    culture: {
      ui: computed(() => cultures.value.ui),
      format: computed(() => cultures.value.format),
      supported: computed(() => {
        // The list changes only together with the revision.
        void store.revision.value;
        return [...settings.supported];
      }),
      pending: transitions.pendingCulture,
      failed,
      set,
      setFormat,
    },
  };
}
