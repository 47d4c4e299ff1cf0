import { View } from 'react-native';

import { Root, Screen } from './subject';

// The benchmark sets `scene` before the page loads.
const { plain = false, closed } = globalThis.scene ?? {};

export default function App() {
  return (
    <Root>
      <View style={{ flex: 1 }}>
        {closed === undefined ? (
          <Screen plain={plain} />
        ) : (
          Array.from({ length: closed }, (_, key) => <Screen key={key} hidden />)
        )}
      </View>
    </Root>
  );
}
