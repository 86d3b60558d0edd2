export const IMPORT_TABLES = '';
