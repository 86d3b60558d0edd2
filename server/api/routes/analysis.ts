import type { ServiceContext } from '../../context.ts';
import type { Route } from '../route.ts';

export const analysisRoutes = (_context: ServiceContext): Route[] => [];
