/** Operator actions: the only way to change a machine. The console, the command line and the tests all send these. */
import * as z from 'zod';
import { FAULTS } from './device.ts';

export const LONGEST_TYPING = 10_000;

/** The name of a device, control or medium. */
export const nameSchema = z.string().min(1).max(120);
const word = z.string().min(1).max(32);

export const actionSchema = z.discriminatedUnion('type', [
  /** Mounts a reel, roll or pack, or adds a deck to a hopper. `blank` takes a new one and labels it `medium`. */
  z.strictObject({
    type: z.literal('mount'),
    device: nameSchema,
    medium: nameSchema,
    ring: z.boolean().optional(),
    blank: z.boolean().optional(),
    /** It begins its series again: the later reels that the machine wrote under that name are thrown away. */
    anew: z.boolean().optional(),
  }),
  /** Puts what a device holds or has made on the shelf, under its own name or a new one. */
  z.strictObject({ type: z.literal('unmount'), device: nameSchema, as: nameSchema.optional() }),
  z.strictObject({ type: z.literal('switch'), name: nameSchema, position: nameSchema }),
  /** `value` is written as the panel shows it. */
  z.strictObject({ type: z.literal('register'), name: nameSchema, value: word }),
  /** Changes one word of storage. `value` is written as the panel shows it, but `address` is a plain number. */
  z.strictObject({ type: z.literal('deposit'), address: z.int().nonnegative(), value: word }),
  /** A key of the panel, or of a device. */
  z.strictObject({ type: z.literal('press'), key: nameSchema, device: nameSchema.optional() }),
  z.strictObject({ type: z.literal('type'), device: nameSchema, text: z.string().min(1).max(LONGEST_TYPING) }),
  /** Spoils the device's next reading: every try at it, or only the first `times`. */
  z.strictObject({
    type: z.literal('fault'),
    device: nameSchema,
    fault: z.enum(FAULTS),
    times: z.int().positive().optional(),
  }),
]);

export type Action = z.infer<typeof actionSchema>;
