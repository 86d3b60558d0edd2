import { z } from 'zod';
import { nativeLinkSchema, simulatorLinkSchema } from './native-link.ts';
import { manualLinkSchema, readerLinkSchema } from './reader-link.ts';

const positive = z.number().positive();

export const rigSchema = z.strictObject({
  id: z.string().regex(/^[A-Za-z0-9][\w-]{0,63}$/, 'use up to 64 letters, digits, "-" and "_"'),
  name: z.string().min(1).max(200),
  loading: z.enum(['cantilever', 'two-point', 'four-point']),
  armMm: positive,
  /** A spring takes a `force` and a sliding poise a `moment`, in place of plates. */
  loadedBy: z.enum(['plates', 'force', 'moment']).default('plates'),
  hangerKg: z.number().nonnegative().default(0),
  platesKg: z.array(positive).max(40).default([]),
  leverRatio: positive.default(1),
  /** The moment with nothing hung, from the weight of the machine's own parts. */
  tareMomentNm: z.number().default(0),
  /** Hanger included. */
  maxLoadKg: positive.optional(),
  maxForceN: positive.optional(),
  maxMomentNm: positive.optional(),
  speedRpm: positive.max(60_000),
  /** How far a load cell may disagree with the plates before a start is blocked. */
  loadTolerancePercent: positive.default(5),
  /** Standard uncertainties, for that of the stress. */
  uncertainty: z
    .strictObject({
      diameterMm: z.number().nonnegative().default(0.01),
      armMm: z.number().nonnegative().default(0.5),
      loadPercent: z.number().nonnegative().default(0.5),
    })
    .prefault({}),
  link: z.discriminatedUnion('driver', [nativeLinkSchema, readerLinkSchema, manualLinkSchema, simulatorLinkSchema]),
});

export type Rig = z.infer<typeof rigSchema>;
