export const IMPORT_TABLES = `
-- The fingerprint is of the results and not of the bytes, so the same table is known again in another format.
CREATE TABLE imports (
  id INTEGER PRIMARY KEY,
  fingerprint TEXT NOT NULL,
  campaign_id TEXT NOT NULL REFERENCES campaigns (id) ON DELETE CASCADE,
  record TEXT NOT NULL
) STRICT;
CREATE INDEX imports_of_results ON imports (fingerprint);
`;
