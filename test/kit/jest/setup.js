import { cleanup } from '@testing-library/react-native';
import { setUpTests } from 'react-native-reanimated';

setUpTests();

let problems;

beforeEach(() => {
  jest.useFakeTimers();
  problems = [];
  for (const level of ['warn', 'error']) {
    jest.spyOn(console, level).mockImplementation((...message) => problems.push(message.join(' ')));
  }
  globalThis.takeProblems = () => problems.splice(0);
});

afterEach(async () => {
  cleanup();
  await Promise.resolve();
  expect(problems).toEqual([]);
});
