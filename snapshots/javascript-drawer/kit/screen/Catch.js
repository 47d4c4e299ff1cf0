import { Component, Suspense, useEffect, useLayoutEffect } from 'react';

/** It also stops if a boundary above the host hides it, under which content could never finish. */
function Waiting({ thrown }) {
  useEffect(() => thrown.set([new Promise(() => {})]), [thrown]);
  useLayoutEffect(() => () => thrown.set([]), [thrown]);
  return null;
}

/** Reports an error or a suspension in a portal, to be thrown again where the sheet is written. */
export class Catch extends Component {
  state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });

  componentDidCatch(error) {
    this.props.thrown.set([error]);
  }

  render() {
    const waiting = <Waiting thrown={this.props.thrown} />;
    return !this.state.hasFailed && <Suspense fallback={waiting}>{this.props.children}</Suspense>;
  }
}
