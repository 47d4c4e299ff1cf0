export interface Peak {
  name: string;
  metres: number;
  region: 'asia' | 'americas' | 'africa' | 'europe';
}

export const peaks: Peak[] = [
  { name: 'Everest', metres: 8849, region: 'asia' },
  { name: 'K2', metres: 8611, region: 'asia' },
  { name: 'Kangchenjunga', metres: 8586, region: 'asia' },
  { name: 'Lhotse', metres: 8516, region: 'asia' },
  { name: 'Makalu', metres: 8485, region: 'asia' },
  { name: 'Aconcagua', metres: 6961, region: 'americas' },
  { name: 'Ojos del Salado', metres: 6893, region: 'americas' },
  { name: 'Chimborazo', metres: 6263, region: 'americas' },
  { name: 'Denali', metres: 6190, region: 'americas' },
  { name: 'Kilimanjaro', metres: 5895, region: 'africa' },
  { name: 'Elbrus', metres: 5642, region: 'europe' },
  { name: 'Mount Kenya', metres: 5199, region: 'africa' },
  { name: 'Mont Blanc', metres: 4806, region: 'europe' },
  { name: 'Matterhorn', metres: 4478, region: 'europe' },
  { name: 'Toubkal', metres: 4167, region: 'africa' },
  { name: 'Fuji', metres: 3776, region: 'asia' },
];

export const orders = {
  highest: (a: Peak, b: Peak) => b.metres - a.metres,
  lowest: (a: Peak, b: Peak) => a.metres - b.metres,
  name: (a: Peak, b: Peak) => a.name.localeCompare(b.name),
};
