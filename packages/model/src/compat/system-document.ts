// Typed programs rely on each reservoir of a `SystemDocument` having a curve and a plant with one tailwater level.
// These types keep to that, and are narrower than what is accepted.
import type * as z from 'zod';
import { anySystemSchema } from '../document/schema.js';

type Shape = typeof anySystemSchema.shape;
type Reservoir = Shape['reservoirs']['element']['shape'];
type RunOfRiver = ReturnType<Shape['runOfRiver']['unwrap']>['element']['shape'];
type Given<T> = T extends z.ZodOptional<infer Inner> ? Inner : never;
type With<Base extends z.ZodRawShape, Changes extends z.ZodRawShape> = z.ZodObject<
  z.util.Extend<Base, Changes>,
  z.core.$strict
>;

type Plant = With<Given<Reservoir['plant']>['shape'], { tailwater: z.ZodNumber }>;
type OneFlow = z.ZodOptional<Given<RunOfRiver['maxFlow']>['options'][0]>;

/** The system file, version 1. It accepts every system, and is typed as {@link SystemDocument}. */
export const systemSchema = anySystemSchema as unknown as With<
  Shape,
  {
    reservoirs: z.ZodArray<With<Reservoir, { curve: Given<Reservoir['curve']>; plant: Plant }>>;
    runOfRiver: z.ZodDefault<z.ZodArray<With<RunOfRiver, { maxFlow: OneFlow }>>>;
  }
>;

/** A system as it is written in a file, with a curve and a plant at each reservoir. `AnySystemDocument` has the rest. */
export type SystemDocument = z.input<typeof systemSchema>;
