export { MenuSheet } from './MenuSheet';
export { menuSheet, useMenuSheet } from './useMenuSheet';
