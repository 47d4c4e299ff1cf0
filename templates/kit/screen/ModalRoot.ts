export { View as ModalRoot } from 'react-native';
