import type { ResourceLinks } from '../../localization/resources/manifest.ts';
import type { Catalog } from '../catalog.ts';
import type { Problem } from '../catalog-error.ts';

export interface KeyReach {
  /** `undefined` when the code does not show which resource a localizer has. */
  resource: string | undefined;
  key: string;
  /** `probe` only asks whether the key exists. `prefix` may reach any key that starts with `key`. */
  kind: 'lookup' | 'probe' | 'prefix';
  /** Whether the call may pass a context. */
  context?: boolean | undefined;
}

export interface KeyUse extends KeyReach {
  /** In the default syntax. */
  defaultText?: string | undefined;
  comment?: string | undefined;
  file: string;
  line: number;
  column: number;
}

/** How an app's code uses its resources. */
export interface Usage {
  uses: KeyUse[];
  /** Keys that may be in use though no call shows it: the strings in the code, and what comments keep. */
  mentions: KeyReach[];
  /** The resources that the code embeds or loads itself. They have no files. */
  codeResources: string[];
  warnings: Problem[];
}

/** Where else than in its own file a key may be answered. */
export interface Surroundings extends ResourceLinks {
  libraries?: readonly Catalog[];
}
