import { expect } from '@playwright/test';

const FIELDS = ['note', 'draft'];

/** Runs in the page: what each field shows, and what the app holds for it. */
const readFields = (ids) =>
  ids.map((id) => {
    const input = document.getElementById(id);
    return { shown: input?.value ?? '', known: input?.dataset.known ?? '' };
  });

/** What a visitor has typed into a tab, and how they answer when asked whether to lose it. */
export function watchInput(tab) {
  const typed = { note: '', draft: '' };
  const visitor = {
    agrees: true,
    agreed: false,
    declined: false,

    /** Starts a step, in which any question gets the given answer. */
    prepare(agrees) {
      Object.assign(visitor, { agrees, agreed: false, declined: false });
    },

    /** Types a letter into a field on the page, or empties it. */
    async edit(pick, log) {
      const onPage = await tab.evaluate((ids) => ids.filter((id) => document.getElementById(id)), FIELDS);
      const id = log(pick(onPage));
      const text = log(pick([...'abc', '']));
      typed[id] = text && typed[id] + text;
      await tab.locator(`#${id}`).fill(typed[id]);
    },

    /** Ends a step. `reloaded` tells whether the tab has a new document. */
    async expectKept(reloaded) {
      if (visitor.agreed)
        typed.draft = await tab.evaluate(() => document.getElementById('draft')?.value ?? '');
      if (visitor.agreed && reloaded) Object.assign(typed, { note: '', draft: '' });
      const expected = FIELDS.map((id) => ({ shown: typed[id], known: typed[id] }));
      await expect.poll(() => tab.evaluate(readFields, FIELDS), { intervals: [10, 50] }).toEqual(expected);
    },
  };

  tab.on('dialog', async (dialog) => {
    // The browser's own question comes only when the visitor has pressed Reload.
    const agrees = visitor.agrees || dialog.type() === 'beforeunload';
    if (agrees) visitor.agreed = true;
    await (agrees ? dialog.accept() : dialog.dismiss());
    if (!agrees) visitor.declined = true;
  });
  return visitor;
}
