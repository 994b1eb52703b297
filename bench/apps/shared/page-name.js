/** The peers have no router: the path names the page, and each link loads a document. */
export const pageName = location.pathname.split('/')[1] || 'page0';
