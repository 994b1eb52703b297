/** The site is split, so its text is in parts: `common`, and one named after each lazy page. This matches one's URL. */
export const partOf = (name, culture) => new RegExp(`/Patois-parts/${name}(-\\w+)?\\.${culture}\\.`);

/** A bundle's name, without the folder and the ending that a part has. */
export const shortName = (name) => name.replace(/^Patois-parts\/|-[\da-f]{6}$/g, '');
