import { PureComponent, Suspense, useLayoutEffect, useRef, type ReactNode } from 'react';

import type { Signal } from '../state/signal';

type Props = { thrown: Signal<unknown[]>; children?: ReactNode };

/** It waits once only: if a boundary above the host hides it, the content could never finish. */
function Waiting({ thrown }: Props) {
  const hasWaited = useRef(false);
  useLayoutEffect(() => {
    const timer = setTimeout(() => {
      thrown.set(hasWaited.current ? [] : [new Promise(() => {})]);
      hasWaited.current = true;
    });
    return () => {
      clearTimeout(timer);
      thrown.set([]);
    };
  }, [thrown]);
  return null;
}

/** Reports an error or a suspension in a portal, to be thrown again where the sheet is written. */
export class Catch extends PureComponent<Props> {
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
