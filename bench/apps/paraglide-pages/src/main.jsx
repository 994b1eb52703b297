import { pageName } from '../../shared/page-name.js';
import { start } from './start.jsx';

import(`./pages/${pageName}.jsx`).then(start);
