import type { ServiceContext } from '../../context.ts';
import type { Route } from '../route.ts';

export const designRoutes = (_context: ServiceContext): Route[] => [];
