import { Component, Suspense, useEffect, useLayoutEffect, type ReactNode } from 'react';

import type { Signal } from '../state/signal';

type Props = { thrown: Signal<unknown[]>; children?: ReactNode };

/** It also stops if a boundary above the host hides it, under which content could never finish. */
function Waiting({ thrown }: Props) {
  useEffect(() => thrown.set([new Promise(() => {})]), [thrown]);
  useLayoutEffect(() => () => thrown.set([]), [thrown]);
  return null;
}

/** Reports an error or a suspension in a portal, to be thrown again where the sheet is written. */
export class Catch extends Component<Props> {
  override state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });

  override componentDidCatch(error: unknown) {
    this.props.thrown.set([error]);
  }

  override render() {
    const waiting = <Waiting thrown={this.props.thrown} />;
    return !this.state.hasFailed && <Suspense fallback={waiting}>{this.props.children}</Suspense>;
  }
}
