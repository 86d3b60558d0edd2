// Whole rpm and hundredths of a newton: small integers take two or three bytes where a float takes eight.
export const TELEMETRY_TABLES = `
CREATE TABLE samples (
  run_key INTEGER NOT NULL REFERENCES runs (key) ON DELETE CASCADE,
  time_ms INTEGER NOT NULL,
  cycles INTEGER NOT NULL,
  speed_rpm INTEGER,
  speed_min_rpm INTEGER,
  speed_max_rpm INTEGER,
  load_cn INTEGER,
  load_min_cn INTEGER,
  load_max_cn INTEGER,
  PRIMARY KEY (run_key, time_ms)
) STRICT, WITHOUT ROWID;

-- The extremes over longer spans, so that a chart of weeks reads hundreds of rows and not millions.
CREATE TABLE sample_summaries (
  run_key INTEGER NOT NULL REFERENCES runs (key) ON DELETE CASCADE,
  span_ms INTEGER NOT NULL,
  time_ms INTEGER NOT NULL,
  cycles INTEGER NOT NULL,
  speed_min_rpm INTEGER,
  speed_max_rpm INTEGER,
  load_min_cn INTEGER,
  load_max_cn INTEGER,
  PRIMARY KEY (run_key, span_ms, time_ms)
) STRICT, WITHOUT ROWID;
`;
