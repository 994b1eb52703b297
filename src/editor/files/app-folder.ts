import type { Suggester } from '../suggestions/suggester.ts';
import type { PackedFolder, PackedWrite } from './packed-file.ts';

/** The app's resource folder, as the plugin hands it to the editor. Only a dev server's can change. */
export interface AppFolder {
  read(): Promise<PackedFolder>;
  /** Gives `false`, having written nothing, if a file is no longer as `before` says. */
  save?(writes: PackedWrite[]): Promise<boolean>;
  onChange?(listener: () => void): void;
  /** The engine of the plugin's options. */
  suggester?: Suggester | undefined;
}

/** `onChange` registers for the server's word that the folder has changed. */
export function devServerFolder(url: string, onChange: AppFolder['onChange']): AppFolder {
  async function ask(init?: RequestInit): Promise<Response> {
    const response = await fetch(url, { cache: 'no-store', ...init });
    if (!response.ok && response.status !== 409) throw new Error(await response.text());
    return response;
  }
  return {
    onChange,
    read: async () => (await ask()).json(),
    async save(writes) {
      const headers = { 'Content-Type': 'application/json' };
      return (await ask({ method: 'POST', headers, body: JSON.stringify(writes) })).ok;
    },
  };
}
