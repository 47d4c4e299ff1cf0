export { PlacesSheet } from './PlacesSheet';
export type { PlacesSheetProps } from './PlacesSheet';
export { placesSheet, usePlacesSheet } from './usePlacesSheet';
export type { PlacesSheetHandle, PlacesSheetParams, PlacesSheetResult } from './usePlacesSheet';
