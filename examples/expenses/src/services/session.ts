import { signal } from '@preact/signals';
import { createToken, Http, inject, type Owner } from 'patois';

const KEY = 'tally.user';

/** Only the pages that are not prerendered, and a submitted form, ask for this: it needs the browser's storage. */
export function createSession(owner: Owner) {
  const http = inject(owner, Http);
  const user = signal(localStorage.getItem(KEY));
  return {
    user,
    /** Resolves to whether the server accepted the password. */
    async signIn(json: { email: string; password: string }) {
      const answer = await http.json<{ user: string | null }>('api/session', { json });
      if (!answer.user) return false;
      localStorage.setItem(KEY, answer.user);
      user.value = answer.user;
      return true;
    },
    signOut() {
      localStorage.removeItem(KEY);
      user.value = null;
    },
  };
}

export const Session = createToken<ReturnType<typeof createSession>>('Session');
