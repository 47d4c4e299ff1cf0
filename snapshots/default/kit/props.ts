const OWN = `name label engine presentation position snapPoints drag motion overdrag backdropFrom
  sheet ref children initialIndex defaultOpen dismissible keepMounted topInset contexts returnFocusTo
  open onOpenChange onOpen onClose onBeforeClose onSettle onSnap`.split(/\s+/);

export function isSheetProp(key: string): boolean {
  return OWN.includes(key);
}

export function pick(source: object, wanted: (key: string, value: unknown) => boolean): object {
  return Object.fromEntries(Object.entries(source).filter(([key, value]) => wanted(key, value)));
}
