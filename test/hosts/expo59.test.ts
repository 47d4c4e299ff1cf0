import { describeHost } from './support/describeHost.js';

describeHost({
  name: 'expo59',
  from: 'git',
  root: 'App.tsx',
  entry: 'index.js',
  checks: [['tsc']],
});
