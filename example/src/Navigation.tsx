import { createBottomTabNavigator } from '@react-navigation/bottom-tabs';
import { DarkTheme, DefaultTheme, NavigationContainer } from '@react-navigation/native';
import { createNativeStackNavigator } from '@react-navigation/native-stack';

import type { Peak } from './peaks/peaks';
import { usePreferences } from './preferences';
import { CheckScreen } from './screens/CheckScreen';
import { GalleryScreen } from './screens/GalleryScreen';
import { MapScreen } from './screens/MapScreen';
import { PeakScreen } from './screens/PeakScreen';
import { PeaksScreen } from './screens/PeaksScreen';
import { SettingsScreen } from './screens/SettingsScreen';
import { SheetProvider } from './sheets/kit/SheetProvider';

export type Routes = { List: undefined; Peak: Peak };

const Tabs = createBottomTabNavigator();
const Stack = createNativeStackNavigator<Routes>();
const LIGHT = { ...DefaultTheme, colors: { ...DefaultTheme.colors, background: 'white' } };

function PeaksStack() {
  const { t } = usePreferences();
  return (
    <Stack.Navigator>
      <Stack.Screen name="List" component={PeaksScreen} options={{ title: t.peaks }} />
      <Stack.Screen
        name="Peak"
        component={PeakScreen}
        options={({ route }) => ({ title: route.params.name })}
      />
    </Stack.Navigator>
  );
}

export function Navigation() {
  const { t, isDark } = usePreferences();
  return (
    <NavigationContainer theme={isDark ? DarkTheme : LIGHT}>
      <SheetProvider>
        <Tabs.Navigator
          screenOptions={{
            tabBarIcon: () => null,
            tabBarIconStyle: { display: 'none' },
            tabBarLabelPosition: 'beside-icon',
            tabBarLabelStyle: { fontSize: 13 },
          }}
        >
          <Tabs.Screen
            name="Peaks"
            component={PeaksStack}
            options={{ title: t.peaks, headerShown: false }}
          />
          <Tabs.Screen name="Map" component={MapScreen} options={{ title: t.map }} />
          <Tabs.Screen name="Gallery" component={GalleryScreen} options={{ title: t.gallery }} />
          <Tabs.Screen name="Check" component={CheckScreen} options={{ title: t.check }} />
          <Tabs.Screen name="Settings" component={SettingsScreen} options={{ title: t.settings }} />
        </Tabs.Navigator>
      </SheetProvider>
    </NavigationContainer>
  );
}
