import { cleanup } from '@testing-library/react-native';
import { setUpTests } from 'react-native-reanimated';

setUpTests();

// Said by React Native, Gesture Handler and Reanimated of Jest's own mock views.
const OF_MOCKS = /findNodeHandle|not supported with Jest/;

let problems;

beforeEach(() => {
  jest.useFakeTimers();
  problems = [];
  for (const level of ['warn', 'error']) {
    jest.spyOn(console, level).mockImplementation((...message) => problems.push(message.join(' ')));
  }
  globalThis.takeProblems = () => problems.splice(0).filter((problem) => !OF_MOCKS.test(problem));
});

afterEach(async () => {
  cleanup();
  await Promise.resolve();
  expect(problems.filter((problem) => !OF_MOCKS.test(problem))).toEqual([]);
});
