const OWN = `name label engine presentation position snapPoints drag motion overdrag backdropFrom
  sheet ref children initialIndex defaultOpen dismissible keepMounted topInset contexts returnFocusTo
  open onOpenChange onOpen onClose onBeforeClose onSettle onSnap`.split(/\s+/);

export function isSheetProp(key) {
  return OWN.includes(key);
}

export function pick(source, wanted) {
  return Object.fromEntries(Object.entries(source).filter(([key, value]) => wanted(key, value)));
}
