import { routes } from './routes.jsx';
import { Shell } from './shell.jsx';

export default { app: Shell, routes };
