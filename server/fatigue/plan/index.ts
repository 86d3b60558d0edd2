export { type Plan, planSchema } from './plan.ts';
