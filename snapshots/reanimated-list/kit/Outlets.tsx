import { useState } from 'react';

import type { Host, Slot } from './host';
import { Layer } from './Layer';
import { useSignal } from './signal';

function Outlet({ slot }: { slot: Slot }) {
  const committed = useSignal(slot.committed, (content) => content);
  const [typing, setTyping] = useState<{ before: unknown }>();

  // A portal's content arrives one commit late. A TextInput whose state lives outside would
  // put its old text back in that gap and lose the caret. Its `change` event bubbles up to
  // here, so render in the same pass as that state, and take the content early.
  const events: object = { onChange: () => setTyping({ before: committed }) };

  return (
    <Layer store={slot.store} {...events}>
      {typing?.before === committed ? slot.rendered() : committed}
    </Layer>
  );
}

export function Outlets({ host }: { host: Host }) {
  return useSignal(host, (slots) => slots).map((slot) => <Outlet key={slot.id} slot={slot} />);
}
