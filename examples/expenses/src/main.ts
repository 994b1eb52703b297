import { createHost } from 'patois';
import app from './app.ts';

createHost(app).start();
