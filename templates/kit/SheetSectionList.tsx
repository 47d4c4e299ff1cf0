import { forwardRef, type ComponentRef, type ReactElement, type Ref } from 'react';
import { SectionList, type SectionListProps } from 'react-native';

import { useSheetScroll } from './SheetScrollView';

type List<Item> = ComponentRef<typeof SectionList<Item>>;

/** A `SectionList` that shares its drags with the sheet that it is in. */
export const SheetSectionList = forwardRef<List<unknown>, SectionListProps<unknown>>(
  function Rows(props, ref) {
    const scroll = useSheetScroll(props.horizontal);
    return <SectionList {...scroll} {...props} ref={ref} />;
  },
) as <Item>(props: SectionListProps<Item> & { ref?: Ref<List<Item>> }) => ReactElement;
