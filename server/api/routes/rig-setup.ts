import type { ServiceContext } from '../../context.ts';
import type { Route } from '../route.ts';

export const rigSetupRoutes = (_context: ServiceContext): Route[] => [];
