// On Android a Modal is a window of its own, which the app's gesture root does not reach.
export { GestureHandlerRootView as ModalRoot } from 'react-native-gesture-handler';
