import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { contextOf, type Owner } from '../runtime/dispatcher/owner.ts';
import { HOST } from '../runtime/host-context.ts';
import { builtInToken } from '../runtime/services/token.ts';
import { openDraftDatabase } from './drafts/draft-database.ts';
import { databaseName, type WorkspaceName } from './drafts/draft-format.ts';
import { createDraftStore, type DraftStore } from './drafts/draft-store.ts';
import { browserSuggester } from './suggestions/browser-suggester.ts';
import type { Suggester } from './suggestions/suggester.ts';
import { type AppFiles, openAppFiles } from './workspace/app-files.ts';
import { createEditorView, type EditorView } from './workspace/editor-view.ts';
import { createOpenedFiles, type OpenedFiles } from './workspace/opened-files.ts';
import type { Workspace } from './workspace/workspace.ts';

/** All of a translator's work. It belongs to the host, so it lasts while they look at other pages. */
export interface Desk {
  drafts: DraftStore;
  opened: OpenedFiles;
  /** The workspace that the editor shows. */
  shown: ReadonlySignal<WorkspaceName>;
  chosen: Signal<WorkspaceName | undefined>;
  /** Loads them once, unless that fails. */
  appFiles(): Promise<AppFiles>;
  /** The same each time, so a translator who comes back from the site's preview finds their place. */
  viewOf(workspace: Workspace): EditorView;
}

function createDesk(owner: Owner): Desk {
  const { base, platform } = contextOf(owner, HOST);
  const name = databaseName(base);
  const drafts = createDraftStore(owner, openDraftDatabase(name), new BroadcastChannel(name));
  const opened = createOpenedFiles(owner, drafts);
  const chosen = signal<WorkspaceName | undefined>(undefined);
  const views = new Map<Workspace, EditorView>();
  let configured: Suggester | undefined;
  let loading: Promise<AppFiles> | undefined;

  drafts.ready.then(() => {
    chosen.value ??= opened.files.peek().length > 0 ? 'opened' : 'app';
  });
  platform.addEventListener('beforeunload', (event) => drafts.hasUnsaved() && event.preventDefault(), {
    signal: owner.signal,
  });

  return {
    drafts,
    opened,
    chosen,
    shown: computed(() => (chosen.value === 'opened' && opened.files.value.length > 0 ? 'opened' : 'app')),
    viewOf(workspace) {
      // The dev server's engine knows only the app's files.
      const suggester = (workspace.name === 'app' && configured) || browserSuggester();
      const view = views.get(workspace) ?? createEditorView(owner, workspace, suggester);
      views.set(workspace, view);
      return view;
    },
    appFiles() {
      loading ??= import('virtual:patois/resource-files')
        .then(({ default: folder }) => {
          configured = folder.suggester;
          return openAppFiles(owner, folder, drafts);
        })
        .catch((error: unknown) => {
          loading = undefined;
          throw error;
        });
      return loading;
    },
  };
}

export const Desk = /* @__PURE__ */ builtInToken<Desk>('TranslationDesk', 'singleton', createDesk);
