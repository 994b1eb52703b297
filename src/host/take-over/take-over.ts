import { render, type VNode } from 'preact';
import { contextOf, type Owner } from '../../runtime/dispatcher/owner.ts';
import { HOST } from '../../runtime/host-context.ts';
import { renderOverMarkup } from './render-over-markup.ts';
import { Replay } from './replay.ts';

/**
 * Turns the build's markup into the app's page. Afterwards the page is what a first render would give, and each
 * control has what the visitor entered. It renders at once; the promise is of those edits having reached the app.
 *
 * The plugin's set-up module links this in, so an app that is not prerendered does not download it.
 */
export function takeOver(
  root: Owner,
  container: Element,
  tree: () => VNode,
  touched?: ReadonlySet<EventTarget>,
): Promise<void> {
  const { hydrating } = contextOf(root, HOST);

  /** Reuses the build's nodes where it can, so that nothing moves, loads again or loses a click. */
  function draw(): void {
    hydrating.value = true;
    const reused = renderOverMarkup(container, tree());
    hydrating.value = false;
    if (reused) return;
    render(null, container);
    container.replaceChildren();
    render(tree(), container);
  }

  return new Replay(container, touched).across(root, draw);
}
