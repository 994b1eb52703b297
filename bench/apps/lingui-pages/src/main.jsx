import { pageName } from '../../shared/page-name.js';
import { start } from './start.jsx';

start(import(`./pages/${pageName}.jsx`), (locale) => import(`./locales/${pageName}/${locale}.po`));
