import { describeHost } from './support/describeHost.js';

describeHost({ name: 'expo52', from: 'tarball', root: 'App.js', entry: 'index.js', checks: [] });
