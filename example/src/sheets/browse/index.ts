export { BrowseSheet } from './BrowseSheet';
export type { BrowseSheetProps } from './BrowseSheet';
export { browseSheet, useBrowseSheet } from './useBrowseSheet';
export type { BrowseSheetHandle, BrowseSheetParams, BrowseSheetResult } from './useBrowseSheet';
