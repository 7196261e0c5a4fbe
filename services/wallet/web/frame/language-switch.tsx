import type { ReactNode } from 'react';
import { language, LANGUAGES, switchLanguage } from '../language/language.js';

export function LanguageSwitch(): ReactNode {
  const other = language === 'en' ? 'fr' : 'en';
  return (
    <button className="text" lang={other} onClick={() => switchLanguage(other)}>
      {LANGUAGES[other]}
    </button>
  );
}
