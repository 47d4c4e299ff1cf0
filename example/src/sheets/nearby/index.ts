export { NearbySheet } from './NearbySheet';
export type { NearbySheetProps } from './NearbySheet';
export { nearbySheet, useNearbySheet } from './useNearbySheet';
export type { NearbySheetHandle, NearbySheetParams, NearbySheetResult } from './useNearbySheet';
