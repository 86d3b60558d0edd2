interface GearMaterial {
  /** The low and high ends of the listed range, at 10^7 cycles and 99 % reliability. */
  bendingMPa: [number, number];
  contactMPa: [number, number];
  steel: boolean;
  hardnessHB?: number;
  treatment?: 'nitrided' | 'carburised';
}

type Range = [number, number] | number;

const ends = (range: Range): [number, number] => (typeof range === 'number' ? [range, range] : range);
const cast = (bending: Range, contact: Range): GearMaterial => ({
  bendingMPa: ends(bending),
  contactMPa: ends(contact),
  steel: false,
});
const steel = (bending: Range, contact: Range, condition: Partial<GearMaterial>): GearMaterial => ({
  ...cast(bending, contact),
  steel: true,
  ...condition,
});

/** AGMA fatigue strengths for spur gears. */
export const GEAR_MATERIALS = {
  'steel-180hb': steel([170, 230], [590, 660], { hardnessHB: 180 }),
  'steel-240hb': steel([210, 280], [720, 790], { hardnessHB: 240 }),
  'steel-300hb': steel([250, 325], [830, 930], { hardnessHB: 300 }),
  'steel-360hb': steel([280, 360], [1000, 1100], { hardnessHB: 360 }),
  'steel-400hb': steel([290, 390], [1100, 1200], { hardnessHB: 400 }),
  'steel-flame-hardened': steel([310, 380], [1200, 1300], {}),
  'steel-carburised': steel([380, 520], [1250, 1300], { treatment: 'carburised' }),
  'nitrided-4140': steel([230, 310], [1100, 1250], { treatment: 'nitrided' }),
  'nitrided-4340': steel([250, 325], [1050, 1200], { treatment: 'nitrided' }),
  'nitralloy-135m': steel([260, 330], [1170, 1350], { treatment: 'nitrided' }),
  'cast-iron-20': cast(35, [340, 410]),
  'cast-iron-30': cast(55, [450, 520]),
  'cast-iron-40': cast(90, [520, 590]),
  'ductile-iron-60-40-18': cast([150, 230], [530, 630]),
  'ductile-iron-80-55-06': cast([150, 230], [530, 630]),
  'ductile-iron-100-70-03': cast([180, 280], [630, 770]),
  'ductile-iron-120-90-02': cast([180, 280], [710, 870]),
  'malleable-iron-45007': cast(70, 500),
  'malleable-iron-50005': cast(90, 540),
  'malleable-iron-53007': cast(110, 570),
  'malleable-iron-80002': cast(145, 650),
  'bronze-2c': cast(40, 205),
  'aluminium-bronze-954': cast(160, 450),
};

export type GearMaterialId = keyof typeof GEAR_MATERIALS;
export const gearMaterialIds = Object.keys(GEAR_MATERIALS) as GearMaterialId[];
