import { forwardRef, type ComponentRef, type ReactElement, type Ref } from 'react';
import { FlatList, type FlatListProps } from 'react-native';

import { useSheetScroll } from './SheetScrollView';

type List<Item> = ComponentRef<typeof FlatList<Item>>;

/** A `FlatList` that shares its drags with the sheet that it is in. */
export const SheetFlatList = forwardRef<List<unknown>, FlatListProps<unknown>>(
  function Rows(props, ref) {
    const scroll = useSheetScroll(props.horizontal);
    return <FlatList {...scroll} {...props} ref={ref} />;
  },
) as <Item>(props: FlatListProps<Item> & { ref?: Ref<List<Item>> }) => ReactElement;
