import type { ServiceContext } from '../../context.ts';
import type { Route } from '../route.ts';

export const planRoutes = (_context: ServiceContext): Route[] => [];
