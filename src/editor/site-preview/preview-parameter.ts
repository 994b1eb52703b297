/** In a dev server, a page whose URL names a culture in this parameter opens in the draft. */
export const PREVIEW_PARAMETER = 'patois-draft';
