import { translated } from '../language/language.js';

export const t = translated(
  { wallet: 'Wallet', signOut: 'Sign out' },
  { wallet: 'Portefeuille', signOut: 'Se déconnecter' },
);
