import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watchEffect } from 'vue';
import { type Preferences, preferencesSchema, type Start } from '../../src-shared/api/methods.ts';
import { DARK_THEME, LIGHT_THEME } from '../../src-shared/charts/theme.ts';
import { attempt } from '../dialogs/dialogs.ts';
import { call } from '../service/client.ts';
import { useMediaQuery } from '../ui/media-query.ts';

/** What is known apart from any project: who works here, and how they like it. */
export const useSession = defineStore('session', () => {
  const start = shallowRef<Start | null>(null);
  const preferences = shallowRef<Preferences>(preferencesSchema.parse({}));
  /** Why the service can no longer be reached. */
  const farewell = ref('');
  const systemIsDark = useMediaQuery('(prefers-color-scheme: dark)');
  const isDark = computed(() =>
    preferences.value.theme === 'system' ? systemIsDark.value : preferences.value.theme === 'dark',
  );
  const chartTheme = computed(() => (isDark.value ? DARK_THEME : LIGHT_THEME));

  watchEffect(() => (document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light'));

  async function refresh(): Promise<Start> {
    const fresh = await call('start', {});
    [start.value, preferences.value] = [{ ...fresh, project: null }, fresh.preferences];
    return fresh;
  }

  function prefer(change: Partial<Preferences>): void {
    preferences.value = { ...preferences.value, ...change };
    void attempt('The setting could not be stored', () => call('setPreferences', preferences.value));
  }

  return { start, preferences, farewell, isDark, chartTheme, refresh, prefer };
});
