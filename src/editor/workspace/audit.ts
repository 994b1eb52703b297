import { type ReadonlySignal, signal } from '@preact/signals';
import type { Catalog, Resource } from '../../catalog/catalog.ts';
import { percentOf } from '../../catalog/checks/check-catalog.ts';
import { checkResource } from '../../catalog/checks/check-resource.ts';
import { entryKey } from '../../catalog/checks/entries.ts';
import type { Finding } from '../../catalog/checks/finding.ts';
import { filesInLanguage, sourceFiles } from '../../catalog/fallback-files.ts';
import { groupBy } from '../../catalog/group-by.ts';
import { pluralKeys } from '../../catalog/messages/plural-keys.ts';
import { watch } from '../../runtime/background/subscriptions.ts';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { isWaived } from '../../workflow/state/judge.ts';
import type { State } from '../../workflow/state/state.ts';
import { flaggedEntries } from './review.ts';
import { sameItems } from './same-items.ts';

/** What `patois check` finds in one resource and culture, by the key of the row. */
export interface Verdict {
  total: number;
  translated: number;
  missing: ReadonlySet<string>;
  /** As the recorded state has it. `cellStatus` has the draft's word too. */
  outdated: ReadonlySet<string>;
  unreviewed: ReadonlySet<string>;
  faults: ReadonlyMap<string, Finding[]>;
}

export interface Audit {
  /** Reading it subscribes to new verdicts. It is `undefined` until the first check has got there. */
  verdict(resource: string, culture: string): Verdict | undefined;
  /** In percent, rounded down so that 100 means complete. */
  coverage(culture: string): number | undefined;
  busy: ReadonlySignal<boolean>;
}

/** Each new verdict makes the filters run again, so a long check shows its progress only this often. */
const PROGRESS_MS = 300;

/** All that a verdict depends on. */
function inputsOf(catalog: Catalog, resource: Resource, culture: string): unknown[] {
  const sources = sourceFiles(catalog, resource);
  const hasSource = sources.some(({ messages }) => messages.size > 0);
  const others = hasSource ? filesInLanguage(catalog, resource, culture) : resource.files.values();
  return [pluralKeys(resource).size, ...sources, ...others];
}

const NO_STATE: State = new Map();

function judge(catalog: Catalog, state: State, resource: Resource, culture: string): Verdict {
  const { total, translated, findings } = checkResource(catalog, resource, culture);
  const faults = findings.filter(
    (finding) => finding.kind !== 'missing' && !isWaived(catalog, state, finding),
  );
  return {
    total,
    translated,
    ...flaggedEntries(catalog, state, resource.name, culture),
    missing: new Set(findings.filter(({ kind }) => kind === 'missing').map(({ key }) => key)),
    faults: groupBy(faults, ({ key }) => entryKey(resource, key)),
  };
}

/** Keeps a catalog checked, through the dispatcher, so that input is handled between one file and the next. */
export function createAudit(
  owner: Owner,
  catalog: ReadonlySignal<Catalog>,
  state?: ReadonlySignal<State | undefined>,
): Audit {
  const verdicts = new Map<string, { inputs: unknown[]; verdict: Verdict }>();
  const revision = signal(0);
  const busy = signal(true);
  let shownAt = 0;

  function publish(): void {
    shownAt = owner.clock.now();
    revision.value = revision.peek() + 1;
  }

  function check(current: Catalog, resource: Resource, culture: string): void {
    const id = `${culture} ${resource.name}`;
    // The state is read with the files, so a new one comes with a new catalog.
    const recorded = state?.peek() ?? NO_STATE;
    const inputs = [recorded, ...inputsOf(current, resource, culture)];
    if (sameItems(inputs, verdicts.get(id)?.inputs ?? [])) return;
    verdicts.set(id, { inputs, verdict: judge(current, recorded, resource, culture) });
    if (owner.clock.now() - shownAt > PROGRESS_MS) publish();
  }

  function start(current: Catalog): void {
    const unlessOvertaken = (work: () => void) =>
      owner.invokeAsync(() => catalog.peek() === current && work());
    busy.value = true;
    // The queue is first in, first out. Feeding it one culture at a time keeps other work from waiting for all.
    function checkFrom(index: number): void {
      const culture = current.cultures[index];
      if (culture === undefined) {
        publish();
        busy.value = false;
        return;
      }
      for (const resource of current.resources.values())
        unlessOvertaken(() => check(current, resource, culture));
      unlessOvertaken(() => checkFrom(index + 1));
    }
    checkFrom(0);
  }

  function verdict(resource: string, culture: string): Verdict | undefined {
    void revision.value;
    return verdicts.get(`${culture} ${resource}`)?.verdict;
  }

  watch(owner, catalog, start);
  start(catalog.peek());

  return {
    busy,
    verdict,
    coverage(culture) {
      let [translated, total] = [0, 0];
      for (const name of catalog.value.resources.keys()) {
        const found = verdict(name, culture);
        if (!found) return undefined;
        translated += found.translated;
        total += found.total;
      }
      return percentOf(translated, total);
    },
  };
}
