import { Messages } from './messages.jsx';
import { start } from './start.jsx';

start({ Messages }, (locale) => import(`./locales/${locale}.po`));
