import { z } from 'zod';

/** A machine that prints its own lines. */
export const readerLinkSchema = z.strictObject({
  driver: z.literal('reader'),
  port: z.string().min(1),
  baud: z.int().positive().default(9600),
  cycles: z.string().min(1),
  fracture: z.string().min(1).optional(),
  counterBits: z.int().min(8).max(53).optional(),
});

/** A machine with a mechanical counter. */
export const manualLinkSchema = z.strictObject({
  driver: z.literal('manual'),
});

export type ReaderLink = z.infer<typeof readerLinkSchema>;
