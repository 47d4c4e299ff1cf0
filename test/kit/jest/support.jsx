import { act, fireEvent, render, screen } from '@testing-library/react-native';
import { StrictMode } from 'react';
import { BackHandler, Text } from 'react-native';
import { GestureDetector, GestureHandlerRootView } from 'react-native-gesture-handler';
import { SafeAreaInsetsContext } from 'react-native-safe-area-context';

import { all } from './sheets/all';
import { storeOf } from './sheets/kit/state/handle';
import { SheetProvider } from './sheets/kit/SheetProvider';

export const ENGINES = ['animated', 'reanimated'];
export const HIDDEN = { includeHiddenElements: true };
const NO_INSETS = { top: 0, right: 0, bottom: 0, left: 0 };

export function App({ children, insets = NO_INSETS }) {
  return (
    <StrictMode>
      <GestureHandlerRootView>
        <SafeAreaInsetsContext.Provider value={insets}>
          <SheetProvider>
            <Text>Screen</Text>
            {children}
          </SheetProvider>
        </SafeAreaInsetsContext.Provider>
      </GestureHandlerRootView>
    </StrictMode>
  );
}

/** Does something, and lets `ms` pass. */
export async function run(action = () => {}, ms = 1500) {
  await act(async () => void action());
  // Twice, since what one animation's end sets off starts only when `act` returns.
  await act(() => jest.advanceTimersByTimeAsync(ms / 2));
  await act(() => jest.advanceTimersByTimeAsync(ms / 2));
}

const backListeners = [];
BackHandler.addEventListener = (_name, listener) => {
  backListeners.push(listener);
  return { remove: () => backListeners.splice(backListeners.indexOf(listener), 1) };
};
export const back = {
  /** Whether the press was taken. */
  press: () => backListeners.toReversed().some((listener) => listener()),
  listeners: () => backListeners.length,
};

/** One generated sheet, with a log of its callbacks. */
export function sheetOf(engine, kind) {
  const id = `${engine}-${kind}`;
  const { Component, sheet, useSheet } = all[id];
  const log = [];
  const callbacks = {
    onOpen: () => log.push('open'),
    onClose: () => log.push('close'),
    onSettle: (index) => log.push(index),
  };
  const query = (name) => screen.queryByTestId(`${id}-sheet${name ? `-${name}` : ''}`, HIDDEN);

  function View(props) {
    return (
      <Component sheet={sheet} snapPoints={[200, 400]} {...callbacks} {...props}>
        {props.children ?? <Text>{id}</Text>}
      </Component>
    );
  }

  return {
    id,
    sheet,
    useSheet,
    log,
    View,
    part: query,
    isShown: () => query() !== null,
    /** Jest has no native side to draw a transform, so this reads the value that drives it. */
    visible: () => Math.round(storeOf(sheet).driver?.value.visible.get() ?? 0),
    layout: (name, width, height) =>
      query(name)?.props.onLayout({ nativeEvent: { layout: { x: 0, y: 0, width, height } } }),
    async open(props, options, insets) {
      render(
        <App insets={insets}>
          <View {...props} />
        </App>,
      );
      await run(() => sheet.open(options));
    },
  };
}

export function press(element) {
  return run(() => fireEvent.press(element));
}

function closest(element, matches) {
  return !element || matches(element) ? element : closest(element.parent, matches);
}

/** A finger on `element`, which calls what the platform would call. Up is negative. */
export function touch(engine, element) {
  let at = 0;
  let time = 0;
  if (engine === 'reanimated') {
    const isPan = ({ type, props }) =>
      type === GestureDetector && props.gesture.handlerName === 'PanGestureHandler';
    const { handlers } = closest(element, isPan).props.gesture;
    const event = () => ({ absoluteX: at, absoluteY: at, translationX: at, translationY: at });
    handlers.onBegin(event());
    return {
      move(distance) {
        at += distance;
        handlers.onUpdate(event());
      },
      up: () => handlers.onFinalize(event()),
    };
  }

  const { props } = closest(element, (node) => node.props.onMoveShouldSetResponder);
  let isResponder = false;
  function event(isDown = true) {
    const point = { pageX: 0, pageY: at, identifier: 1 };
    return {
      nativeEvent: { ...point, touches: isDown ? [point] : [] },
      timeStamp: (time += 500),
      stopPropagation() {},
    };
  }
  props.onStartShouldSetResponderCapture(event());
  props.onTouchStart(event());
  return {
    move(distance) {
      at += distance;
      if (!isResponder && props.onMoveShouldSetResponder(event())) {
        isResponder = true;
      }
      if (isResponder) props.onResponderMove(event());
    },
    up: () => props.onTouchEnd(event(false)),
  };
}
