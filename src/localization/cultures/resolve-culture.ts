import { attempt, type Platform } from '../../runtime/platform.ts';
import { formatTag, writtenLanguage } from './culture-tag.ts';
import { negotiateCulture } from './negotiate-culture.ts';

/** A function is copied into the head script as text, so it may use nothing but globals. */
export type CultureSource = 'url' | 'storage' | 'cookie' | 'browser' | (() => string | null | undefined);

export interface CultureOptions {
  /** `en` unless set. */
  default?: string;
  /** The cultures that have resource files, unless set. */
  supported?: readonly string[];
  /** First match wins. Unless set: url, storage, cookie, browser. */
  sources?: readonly CultureSource[];
  /** Replaces the sources with one culture. */
  fixed?: string;
  /** `patois.culture` unless set. */
  storageKey?: string;
  /** `patois.formatCulture` unless set. */
  formatStorageKey?: string;
  /** Reload the page on a switch, as Blazor does. */
  reload?: boolean;
}

export type CultureSettings = CultureOptions &
  Required<Pick<CultureOptions, 'default' | 'supported' | 'sources' | 'storageKey' | 'formatStorageKey'>>;

export function cultureSettings(options: CultureOptions): CultureSettings {
  const fallback = options.default ?? 'en';
  return {
    sources: ['url', 'storage', 'cookie', 'browser'],
    storageKey: 'patois.culture',
    formatStorageKey: 'patois.formatCulture',
    ...options,
    ...(options.fixed && { sources: [] }),
    default: fallback,
    supported: [...new Set([fallback, ...(options.supported ?? [])])],
  };
}

/** The visitor's explicit choices, as `formatTag` writes them. */
export interface Choice {
  ui?: string | undefined;
  format?: string | undefined;
}

export interface Cultures {
  ui: string;
  format: string;
}

export interface Resolution extends Cultures {
  source: CultureSource | undefined;
}

export function readSavedChoice(platform: Platform, settings: CultureSettings): Choice {
  const read = (key: string) => formatTag(attempt(() => platform.localStorage.getItem(key)));
  return settings.sources.includes('storage')
    ? { ui: read(settings.storageKey), format: read(settings.formatStorageKey) }
    : {};
}

/** What a source says, unchecked. */
interface Answer {
  ui: unknown;
  format?: unknown;
}

interface Request {
  source: CultureSource | undefined;
  tag: string;
  format: string | undefined;
}

/** ASP.NET Core's rule for the query and the cookie: either of the pair stands for both. */
function pairAnswer(ui: unknown, format: unknown): Answer {
  if (!ui || ui === format) return { ui: format };
  return { ui, format };
}

function cookieAnswer(platform: Platform): Answer {
  const cookie = /(?:^|; )\.AspNetCore\.Culture=([^;]*)/.exec(platform.document?.cookie ?? '')?.[1] ?? '';
  const fields = new URLSearchParams(decodeURIComponent(cookie).replace('|', '&'));
  return pairAnswer(fields.get('uic'), fields.get('c'));
}

function urlAnswers(href: string, prefix: string | undefined): Answer[] {
  const query = new URL(href).searchParams;
  return [{ ui: prefix }, pairAnswer(query.get('ui-culture'), query.get('culture'))];
}

function requestsIn(answers: Answer[], source?: CultureSource): Request[] {
  return answers.flatMap(({ ui, format }) => {
    const tag = formatTag(ui);
    return tag ? [{ source, tag, format: formatTag(format) }] : [];
  });
}

/** Whether a requested tag is in the UI's language, and says more of formats than the language does. */
function refines(tag: string, ui: string): boolean {
  // The first letters are compared first, since telling scripts apart costs a new page about 10 ms.
  if (tag[0] !== ui[0]) return false;
  const saysMore = new Intl.Locale(tag).region || tag.includes('-u-');
  return Boolean(saysMore) && writtenLanguage(tag) === writtenLanguage(ui);
}

function formatFor(ui: string, request: Request, all: Request[], saved: Choice): string {
  if (request.source === 'url' && request.format) return request.format;
  return saved.format ?? request.format ?? all.find(({ tag }) => refines(tag, ui))?.tag ?? ui;
}

/** Best first: `first`, what the sources ask for, then the default. A source is read only when its turn comes. */
function* requestsFor(
  settings: CultureSettings,
  platform: Platform,
  href: string,
  prefix: string | undefined,
  saved: Choice,
  first: string | undefined,
): Generator<Request> {
  function ask(source: CultureSource): Answer[] {
    if (source === 'url') return urlAnswers(href, prefix);
    if (source === 'storage') return [{ ui: saved.ui }];
    if (source === 'cookie') return [cookieAnswer(platform)];
    if (source === 'browser') return platform.navigator.languages.map((ui) => ({ ui }));
    return [{ ui: source() }];
  }

  yield* requestsIn([{ ui: first }]);
  for (const source of settings.sources) yield* requestsIn(attempt(() => ask(source)) ?? [], source);
  yield* requestsIn([{ ui: settings.default }]);
}

/** The cultures to open in, best first. `first` goes before every source. */
export function* resolveCultures(
  settings: CultureSettings,
  platform: Platform,
  href: string,
  prefix: string | undefined,
  saved: Choice,
  first = settings.fixed,
): Generator<Resolution, undefined> {
  const requests = [...requestsFor(settings, platform, href, prefix, saved, first)];
  for (const request of requests) {
    const ui = negotiateCulture([request.tag], settings.supported);
    if (ui) yield { ui, source: request.source, format: formatFor(ui, request, requests, saved) };
  }
}

/** The UI culture that `resolveCultures` gives first. That is all that the head script needs, and it reads less. */
export function openingCulture(
  settings: CultureSettings,
  platform: Platform,
  prefix: string | undefined,
): string {
  const saved = readSavedChoice(platform, settings);
  for (const { tag } of requestsFor(
    settings,
    platform,
    platform.location.href,
    prefix,
    saved,
    settings.fixed,
  )) {
    const ui = negotiateCulture([tag], settings.supported);
    if (ui) return ui;
  }
  return settings.default;
}
