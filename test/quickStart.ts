/** For a run of the CLI that uses no network: Node reads these certificates at every start. */
export const OFFLINE_ENV = { NODE_EXTRA_CA_CERTS: undefined };

/** A run is over before V8's optimiser pays back the core that it takes from other tests. */
export const NO_OPTIMISER = '--no-opt';
