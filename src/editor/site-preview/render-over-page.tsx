import { type ComponentChildren, render } from 'preact';
import { OwnerContext } from '../../components/use-owner.ts';
import type { Owner } from '../../runtime/dispatcher/owner.ts';

/** Renders outside the app's tree, until `owner` is disposed. The editor's texts have to be loaded. */
export function renderOverPage(owner: Owner, content: ComponentChildren): void {
  const container = document.body.appendChild(document.createElement('div'));
  render(<OwnerContext.Provider value={owner}>{content}</OwnerContext.Provider>, container);
  owner.onDispose(() => {
    render(null, container);
    container.remove();
  });
}
