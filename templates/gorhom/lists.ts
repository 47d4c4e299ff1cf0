import type { ElementType, ReactElement, Ref } from 'react';
import { FlatList, SectionList, VirtualizedList } from 'react-native';

import { inSheet } from './BottomSheetScrollView';
import type {
  AnyData,
  BottomSheetFlatListMethods,
  BottomSheetFlatListProps,
  BottomSheetSectionListMethods,
  BottomSheetSectionListProps,
  BottomSheetVirtualizedListMethods,
  BottomSheetVirtualizedListProps,
} from './types';

export const BottomSheetFlatList = inSheet(FlatList) as <Item>(
  props: BottomSheetFlatListProps<Item> & { ref?: Ref<BottomSheetFlatListMethods> },
) => ReactElement;

export const BottomSheetSectionList = inSheet(SectionList) as <Item, Section = AnyData>(
  props: BottomSheetSectionListProps<Item, Section> & { ref?: Ref<BottomSheetSectionListMethods> },
) => ReactElement;

export const BottomSheetVirtualizedList = inSheet(VirtualizedList as unknown as ElementType) as <
  Item,
>(
  props: BottomSheetVirtualizedListProps<Item> & { ref?: Ref<BottomSheetVirtualizedListMethods> },
) => ReactElement;
