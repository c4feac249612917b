// Trades the token for a cookie. The page itself never stores the token.
import {byId} from './dom.js';

/** @type {Promise<void>|null} */
let pending = null;

/** Resolves once the user has signed in. Requests that are refused together share one dialog. */
export function signIn() {
  pending ??= new Promise((resolve) => {
    const dialog = byId('sign-in');
    dialog.onclose = () => dialog.showModal();
    byId('sign-in-form').onsubmit = async (event) => {
      event.preventDefault();
      const refusal = await offer(byId('token').value.trim());
      byId('refusal').textContent = refusal;
      if (refusal) return;
      byId('token').value = '';
      dialog.onclose = null;
      dialog.close();
      pending = null;
      resolve();
    };
    dialog.showModal();
  });
  return pending;
}

/** @type {(token: string) => Promise<string>} the reason for a refusal, or nothing */
async function offer(token) {
  try {
    const response = await fetch('api/session', {method: 'POST', headers: {Authorization: `Bearer ${token}`}});
    return response.ok ? '' : 'The service did not accept this token.';
  } catch {
    return 'The token could not be sent. Check it, and that the service is running.';
  }
}
