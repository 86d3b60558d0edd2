import { z } from 'zod';
import { refuser } from '../predict/life-case.ts';
import { brinell, strengthMPa } from '../predict/material.ts';
import { probability, temperatureC } from '../predict/settings.ts';
import { gearMaterialIds } from './gear-materials.ts';

const workingStressMPa = z.number().min(0.001).max(1e6).optional();

export const gearCaseSchema = z
  .strictObject({
    kind: z.literal('gear'),
    name: z.string().max(200).optional(),
    material: z.enum(gearMaterialIds).optional(),
    /** Where in the material's listed range to take the strengths. */
    grade: z.enum(['low', 'middle', 'high']).default('low'),
    bendingStrengthMPa: strengthMPa.optional(),
    contactStrengthMPa: strengthMPa.optional(),
    treatment: z.enum(['nitrided', 'carburised']).optional(),
    cycles: z.number().min(1).max(1e15).default(1e7),
    service: z.enum(['commercial', 'critical']).default('commercial'),
    reliability: probability.default(0.99),
    oilTemperatureC: temperatureC.default(20),
    member: z.enum(['wheel', 'pinion']).default('wheel'),
    pinionHB: brinell.optional(),
    /** The wheel's. */
    gearHB: brinell.optional(),
    ratio: z.number().min(1).max(100).optional(),
    /** Given only for a pinion over 48 HRC, whose finish then decides CH. */
    hardPinionRqUm: z.number().min(0).max(100).optional(),
    bendingStressMPa: workingStressMPa,
    contactStressMPa: workingStressMPa,
  })
  .superRefine((input, context) => {
    const refuse = refuser(context);
    if (!input.material) {
      for (const key of ['bendingStrengthMPa', 'contactStrengthMPa'] as const) {
        if (input[key] === undefined) refuse(key, 'give this strength, or a material from the gear table');
      }
    }
  });

export type GearCase = z.infer<typeof gearCaseSchema>;
