import type { Suggestions } from '../../workflow/machine/suggest.ts';
import type { PlacedEdit } from '../workspace/place.ts';
import type { Workspace } from '../workspace/workspace.ts';

export interface Entry {
  resource: string;
  key: string;
}

/** Where suggestions come from. */
export interface Suggester {
  /** As the state records it. */
  engine: string;
  /** Translates the entries as the draft has them. */
  suggest(workspace: Workspace, culture: string, entries: Entry[], signal: AbortSignal): Promise<Suggestions>;
}

/** What the dev server is sent. It has the files already. */
export interface SuggestionRequest {
  culture: string;
  entries: Entry[];
  /** The draft's changes to the source. */
  edits: PlacedEdit[];
}

/** The engine of the plugin's options. It runs in the dev server, which keeps its key and address. */
export const devServerSuggester = (url: string, engine: string): Suggester => ({
  engine,
  async suggest({ base, edits }, culture, entries, signal) {
    const ofSource = edits.peek().filter((edit) => edit.culture === base.peek().defaultCulture);
    const body = JSON.stringify({ culture, entries, edits: ofSource } satisfies SuggestionRequest);
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(url, { method: 'POST', headers, body, signal });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  },
});
