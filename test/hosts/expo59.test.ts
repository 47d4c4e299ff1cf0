import { describeHost } from './support/describeHost.js';

describeHost({
  name: 'expo59',
  from: 'git',
  platform: 'android',
  root: 'App.tsx',
  entry: 'index.js',
  checks: [['tsc']],
});
