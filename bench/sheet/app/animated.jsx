import { list, Opener, Title } from './parts';
import { RowsSheet, useRowsSheet } from './sheets/rows';

export { SheetProvider as Root } from './sheets/kit/SheetProvider';

export function Screen({ plain, hidden }) {
  const sheet = useRowsSheet();
  return (
    <>
      <Opener open={() => sheet.open()} close={() => sheet.close()} hidden={hidden} />
      <RowsSheet sheet={sheet} header={<Title />} {...list} data={plain ? [] : list.data} />
    </>
  );
}
