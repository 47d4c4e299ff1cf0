export { isForPage } from './pointer';
