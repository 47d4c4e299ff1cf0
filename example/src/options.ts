export function toOptions(labels: Record<string, string>) {
  return Object.entries(labels).map(([id, label]) => ({ id, label }));
}
