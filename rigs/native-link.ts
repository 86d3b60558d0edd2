import { z } from 'zod';

/** A board that speaks rotabend's own protocol. */
export const nativeLinkSchema = z.strictObject({
  driver: z.literal('native'),
  port: z.string().min(1),
  baud: z.int().positive().default(115200),
  boardId: z.string().min(1).optional(),
  startButton: z.boolean().default(true),
});

export const simulatorLinkSchema = z.strictObject({
  driver: z.literal('simulator'),
  seed: z.int().optional(),
});

export type NativeLink = z.infer<typeof nativeLinkSchema>;
