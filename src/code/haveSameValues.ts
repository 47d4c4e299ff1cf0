/** For flat objects. Node's deep comparison takes milliseconds to load. */
export const haveSameValues = (a: object, b: object): boolean =>
  Object.keys({ ...a, ...b }).every((key) => Reflect.get(a, key) === Reflect.get(b, key));
