import { type Signal, signal } from '@preact/signals';
import type { Owner } from '../runtime/dispatcher/owner.ts';

/**
 * A component's hold on an owner, which is disposed when the component is gone.
 *
 * An effect alone cannot tell when that is. It never runs if the first render has to wait, and `<Suspense>`
 * cleans it up for a component that will be back. A signal that the render has read is watched from that
 * moment until the real unmount, unless a later render throws before it gets to read it. Each covers the other.
 */
export class Lease {
  readonly parent: Owner;
  readonly owner: Owner;
  /** Both holds were lost. A component that renders again after all needs a new lease. */
  expired = false;
  private readonly holds = new Set<'render' | 'commit'>();
  private readonly presence: Signal<undefined>;

  constructor(parent: Owner, owner: Owner) {
    this.parent = parent;
    this.owner = owner;
    this.presence = signal(undefined, {
      watched: () => this.holds.add('render'),
      unwatched: () => this.release('render'),
    });
  }

  /** Call it in every render. */
  holdForRender(): undefined {
    return this.presence.value;
  }

  /** Returns the effect's clean-up. */
  holdForCommit(): () => void {
    this.holds.add('commit');
    return () => this.release('commit');
  }

  private release(hold: 'render' | 'commit'): void {
    this.holds.delete(hold);
    if (this.holds.size > 0) return;
    this.expired = true;
    this.owner.dispose();
  }
}
