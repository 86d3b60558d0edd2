import type { ServiceContext } from '../../context.ts';
import type { Route } from '../route.ts';

export const datasetRoutes = (_context: ServiceContext): Route[] => [];
