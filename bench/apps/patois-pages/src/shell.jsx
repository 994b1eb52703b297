import { CultureSelector } from 'patois';
import { Counter } from '../../shared/counter.jsx';

export const Shell = ({ children }) => (
  <>
    <CultureSelector />
    <Counter />
    {children}
  </>
);
