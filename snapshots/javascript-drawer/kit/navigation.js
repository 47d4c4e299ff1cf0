// This app has no navigation library. Add one and regenerate, and its contexts are carried too.
export const navigationContexts = [];

export const useBlur = () => {};
