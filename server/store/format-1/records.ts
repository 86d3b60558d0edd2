// A campaign or run is one JSON record. The columns that queries need are generated from it, so they cannot disagree.
export const RECORD_TABLES = `
CREATE TABLE campaigns (
  key INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE GENERATED ALWAYS AS (record ->> 'id') STORED,
  search_text TEXT NOT NULL,
  record TEXT NOT NULL
) STRICT;

CREATE TABLE runs (
  key INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE GENERATED ALWAYS AS (record ->> 'id') STORED,
  campaign_id TEXT NOT NULL GENERATED ALWAYS AS (record ->> 'campaignId') STORED REFERENCES campaigns (id),
  rig_id TEXT GENERATED ALWAYS AS (record ->> 'rigId') STORED,
  source TEXT NOT NULL GENERATED ALWAYS AS (record ->> 'source') STORED,
  revision INTEGER NOT NULL GENERATED ALWAYS AS (record ->> 'revision') STORED,
  state TEXT NOT NULL GENERATED ALWAYS AS (record ->> 'state') STORED,
  outcome TEXT GENERATED ALWAYS AS (record ->> 'outcome') STORED,
  confirmed INTEGER NOT NULL GENERATED ALWAYS AS (record ->> 'confirmed') STORED,
  simulated INTEGER NOT NULL GENERATED ALWAYS AS (record ->> 'simulated') STORED,
  finished_at_ms INTEGER GENERATED ALWAYS AS (record ->> 'finishedAtMs') STORED,
  search_text TEXT NOT NULL,
  record TEXT NOT NULL
) STRICT;
CREATE INDEX runs_of_campaign ON runs (campaign_id, state, outcome, confirmed, simulated);
CREATE INDEX runs_of_rig ON runs (rig_id, source, state, finished_at_ms);

-- Every number ever given to a machine, so that none is given twice and a stranger's test is recognised.
CREATE TABLE test_ids (
  test_id INTEGER PRIMARY KEY,
  run_id TEXT
) STRICT;

CREATE TABLE timeline (
  id INTEGER PRIMARY KEY,
  run_id TEXT NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
  record TEXT NOT NULL
) STRICT;
CREATE INDEX timeline_of_run ON timeline (run_id);

CREATE TABLE corrections (
  id INTEGER PRIMARY KEY,
  run_id TEXT NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
  record TEXT NOT NULL
) STRICT;
CREATE INDEX corrections_of_run ON corrections (run_id);

CREATE TABLE photos (
  id TEXT PRIMARY KEY,
  run_id TEXT NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
  media_type TEXT NOT NULL,
  bytes BLOB NOT NULL
) STRICT;
CREATE INDEX photos_of_run ON photos (run_id);

CREATE TABLE rig_state (
  rig_id TEXT PRIMARY KEY,
  record TEXT NOT NULL
) STRICT;

-- Dated entries about a rig: calibrations, commissioning, services.
CREATE TABLE rig_log (
  id INTEGER PRIMARY KEY,
  rig_id TEXT NOT NULL,
  kind TEXT NOT NULL,
  record TEXT NOT NULL
) STRICT;
CREATE INDEX rig_log_of_rig ON rig_log (rig_id, kind);

CREATE TABLE settings (
  name TEXT PRIMARY KEY,
  record TEXT NOT NULL
) STRICT;
`;
