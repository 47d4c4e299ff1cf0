import { useState } from 'react';
import { FlatList, View } from 'react-native';

import { list, Opener, Title } from './parts';

export { Fragment as Root } from 'react';

export function Screen({ plain, hidden }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Opener open={() => setOpen(true)} close={() => setOpen(false)} hidden={hidden} />
      {isOpen && (
        <View style={{ position: 'absolute', top: '50%', width: '100%', height: '90%' }}>
          <Title />
          <FlatList {...list} data={plain ? [] : list.data} />
        </View>
      )}
    </>
  );
}
