/** Whether a path from the base is one that `loadConfiguration` may ask for. */
export const isSettingsFile = (path: string): boolean => /^appsettings(\.[^/]+)?\.json$/.test(path);
