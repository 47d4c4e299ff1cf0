import { createContext, useContext, useState, type ReactNode } from 'react';
import { useColorScheme } from 'react-native';

import { translations } from './translations';

interface Preferences {
  theme: 'auto' | 'light' | 'dark';
  language: keyof typeof translations;
}

const DEFAULTS: Preferences = { theme: 'auto', language: 'en' };
const PreferencesContext = createContext({
  ...DEFAULTS,
  change(_changes: Partial<Preferences>) {},
});

export function PreferencesProvider({ children }: { children: ReactNode }) {
  const [preferences, setPreferences] = useState(DEFAULTS);
  const change = (changes: Partial<Preferences>) =>
    setPreferences((current) => ({ ...current, ...changes }));

  return <PreferencesContext value={{ ...preferences, change }}>{children}</PreferencesContext>;
}

export function usePreferences() {
  const preferences = useContext(PreferencesContext);
  const system = useColorScheme();
  const isDark = (preferences.theme === 'auto' ? system : preferences.theme) === 'dark';

  return { ...preferences, isDark, t: translations[preferences.language] };
}
