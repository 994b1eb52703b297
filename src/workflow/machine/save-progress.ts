import type { Catalog } from '../../catalog/catalog.ts';
import { ownFile } from '../../catalog/editing/edit-messages.ts';
import { bridgeState } from '../state/bridge-state.ts';
import { isStatePath, type State } from '../state/state.ts';
import {
  type FileWrite,
  sameBytes,
  type Translation,
  writeTranslations,
} from '../state/write-translations.ts';

/** Replaces the files in order, and none if one no longer holds its `before`. */
export type WriteFiles = (writes: readonly FileWrite[]) => Promise<void>;

/** A save rewrites whole files. With this much rest after each, saving takes at most a tenth of a run. */
const REST_PER_SAVE = 9;

/** Saves one culture's translations as they arrive, so that a run that is cut short loses little. */
export class ProgressSaver {
  readonly #translations: Translation[] = [];
  /** By path: what this has written. */
  readonly #written = new Map<string, Uint8Array>();
  readonly #catalog: Catalog;
  readonly #state: State;
  readonly #culture: string;
  readonly #write: WriteFiles;
  #replaces = false;
  #dueAt = 0;
  #saving: Promise<void> = Promise.resolve();

  constructor(catalog: Catalog, state: State, culture: string, write: WriteFiles) {
    this.#catalog = catalog;
    this.#state = state;
    this.#culture = culture;
    this.#write = write;
  }

  async add(translations: readonly Translation[]): Promise<void> {
    for (const translation of translations) {
      const { resource, culture, key } = translation;
      this.#translations.push(translation);
      this.#replaces ||= !!ownFile(this.#catalog, resource, culture)?.messages.get(key)?.text;
    }
    if (translations.length > 0 && performance.now() >= this.#dueAt) await this.save();
  }

  /** Saves all that has arrived. Once a save has failed, so does every later one. */
  save(): Promise<void> {
    this.#dueAt = Number.POSITIVE_INFINITY;
    this.#saving = this.#saving.then(async () => {
      const start = performance.now();
      await this.#saveNow();
      const end = performance.now();
      this.#dueAt = end + (end - start) * REST_PER_SAVE;
    });
    return this.#saving;
  }

  async #saveNow(): Promise<void> {
    const files = writeTranslations(this.#catalog, this.#state, this.#translations, [this.#culture]);
    const states = files.filter(({ path }) => isStatePath(path));
    const resources = files.filter(({ path }) => !isStatePath(path));
    // The record of a new text is harmless until the text is there. That of an old one is needed until it is gone.
    const first = this.#replaces ? states.map((file) => bridgeState(this.#fromDisk(file))) : states;
    this.#replaces = false;
    await this.#put([...first, ...resources]);
    await this.#put(states);
  }

  #fromDisk(file: FileWrite): FileWrite {
    return { ...file, before: this.#written.get(file.path) ?? file.before };
  }

  async #put(files: readonly FileWrite[]): Promise<void> {
    const writes = files
      .map((file) => this.#fromDisk(file))
      .filter(({ bytes, before }) => !sameBytes(bytes, before));
    if (writes.length > 0) await this.#write(writes);
    for (const { path, bytes } of writes) this.#written.set(path, bytes);
  }
}
