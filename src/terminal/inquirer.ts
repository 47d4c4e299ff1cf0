// The build gives this module a file of its own, so that a run with no questions never reads it.
export { default as input } from '@inquirer/input';
export { default as list } from '@inquirer/select';
