import { defineRoutes, inject, loadConfiguration, message, Navigation, route } from 'patois';
import { Bill } from './bill.tsx';
import { Home, Late, Login, Modal, Search, SignUp, Suspended } from './pages.tsx';
import { services, Work } from './work.tsx';

export const routes = defineRoutes([
  route('/', { page: Home }),
  route('/login/', { page: Login }),
  route('/signup/', { page: SignUp }),
  route('/bill/', { page: Bill, resources: ['Bill'], title: message('Bill', 'items') }),
  route('/search/', { page: Search }),
  route('/modal/', { page: Modal }),
  route('/work/', { page: Work }),
  route('/late/', { page: Late }),
  route('/suspended/', { page: Suspended }),
]);

function onStartUp(host) {
  const wanted = globalThis.document && globalThis.sessionStorage.getItem('start-up');
  if (wanted === 'hang') return new Promise(() => {});
  if (wanted) return inject(host, Navigation).navigate(wanted);
}

export default { routes, services, startup: [loadConfiguration, onStartUp] };
