import { Dimensions } from 'react-native';

export const { width: WINDOW_WIDTH, height: WINDOW_HEIGHT } = Dimensions.get('window');
export const { width: SCREEN_WIDTH, height: SCREEN_HEIGHT } = Dimensions.get('screen');

export const SNAP_POINT_TYPE = { PROVIDED: 0, DYNAMIC: 1 } as const;
export type SNAP_POINT_TYPE = (typeof SNAP_POINT_TYPE)[keyof typeof SNAP_POINT_TYPE];

export const SCROLLABLE_TYPE = {
  UNDETERMINED: 0,
  VIEW: 1,
  FLATLIST: 2,
  SCROLLVIEW: 3,
  SECTIONLIST: 4,
  VIRTUALIZEDLIST: 5,
} as const;
export type SCROLLABLE_TYPE = (typeof SCROLLABLE_TYPE)[keyof typeof SCROLLABLE_TYPE];
