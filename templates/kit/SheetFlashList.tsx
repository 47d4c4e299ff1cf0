import { FlashList, type FlashListProps } from '@shopify/flash-list';
import { forwardRef, type ComponentRef, type ReactElement, type Ref } from 'react';

import { SheetScrollView } from './SheetScrollView';

type List<Item> = ComponentRef<typeof FlashList<Item>>;

/** A `FlashList` that shares its drags with the sheet that it is in. */
export const SheetFlashList = forwardRef<List<unknown>, FlashListProps<unknown>>(
  function Rows(props, ref) {
    return <FlashList renderScrollComponent={SheetScrollView} {...props} ref={ref} />;
  },
) as <Item>(props: FlashListProps<Item> & { ref?: Ref<List<Item>> }) => ReactElement;
