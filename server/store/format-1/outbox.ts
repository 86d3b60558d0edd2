/** A row gets a new number each time, so an answer to an older version of the run cannot clear it. */
const queue = (runId: string) => `
  DELETE FROM outbox_results WHERE run_id = ${runId};
  INSERT INTO outbox_results (run_id) SELECT ${runId} WHERE ${runId} NOT IN (SELECT run_id FROM pulled_runs);`;

// Triggers fill the outbox, so it changes in the record's own transaction, whichever process writes.
export const OUTBOX_TABLES = `
-- Runs whose point in InfluxDB must be written or, where the run is gone or open again, removed.
CREATE TABLE outbox_results (
  number INTEGER PRIMARY KEY AUTOINCREMENT,
  run_id TEXT NOT NULL UNIQUE,
  -- Why InfluxDB would not take it, and whether it gave a reason that will not pass by itself.
  problem TEXT,
  lasting INTEGER
) STRICT;
CREATE INDEX outbox_results_waiting ON outbox_results (number) WHERE problem IS NULL;

-- A cursor over each run's samples: the first "sent" of "total" are done with, up to the time "after_ms".
CREATE TABLE outbox_samples (
  run_key INTEGER PRIMARY KEY REFERENCES runs (key) ON DELETE CASCADE,
  total INTEGER NOT NULL,
  sent INTEGER NOT NULL DEFAULT 0,
  after_ms INTEGER NOT NULL DEFAULT -1
) STRICT;
CREATE INDEX outbox_samples_waiting ON outbox_samples (after_ms, total, sent) WHERE sent < total;

-- How many of a run's samples InfluxDB would not take, and where the cursor stood before the first of them.
CREATE TABLE rejected_samples (
  run_key INTEGER PRIMARY KEY REFERENCES runs (key) ON DELETE CASCADE,
  points INTEGER NOT NULL,
  sent INTEGER NOT NULL,
  after_ms INTEGER NOT NULL,
  problem TEXT NOT NULL,
  lasting INTEGER NOT NULL
) STRICT;

-- Copies of another installation's results, as they were last seen there. Only that installation writes their points.
CREATE TABLE pulled_runs (
  run_id TEXT PRIMARY KEY REFERENCES runs (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  campaign_id TEXT NOT NULL GENERATED ALWAYS AS (record ->> 'campaignId') STORED,
  record TEXT NOT NULL
) STRICT;
CREATE INDEX pulled_runs_of_campaign ON pulled_runs (campaign_id);

CREATE TABLE outbox_alerts (
  number INTEGER PRIMARY KEY AUTOINCREMENT,
  record TEXT NOT NULL
) STRICT;

CREATE TRIGGER outbox_run_added AFTER INSERT ON runs WHEN NEW.state = 'finished'
BEGIN ${queue('NEW.id')} END;

CREATE TRIGGER outbox_run_changed AFTER UPDATE ON runs
WHEN 'finished' IN (OLD.state, NEW.state) AND NEW.record != OLD.record
BEGIN ${queue('NEW.id')} END;

CREATE TRIGGER outbox_run_deleted BEFORE DELETE ON runs WHEN OLD.state != 'prepared'
BEGIN ${queue('OLD.id')} END;

CREATE TRIGGER outbox_run_adopted AFTER DELETE ON pulled_runs WHEN OLD.run_id IN (SELECT id FROM runs)
BEGIN ${queue('OLD.run_id')} END;

CREATE TRIGGER outbox_campaign_changed AFTER UPDATE ON campaigns WHEN NEW.record != OLD.record
BEGIN
  DELETE FROM outbox_results WHERE run_id IN (SELECT id FROM runs WHERE campaign_id = NEW.id AND state = 'finished');
  INSERT INTO outbox_results (run_id) SELECT id FROM runs
  WHERE campaign_id = NEW.id AND state = 'finished' AND id NOT IN (SELECT run_id FROM pulled_runs);
END;

CREATE TRIGGER outbox_sample_added AFTER INSERT ON samples
BEGIN
  INSERT INTO outbox_samples (run_key, total) VALUES (NEW.run_key, 1) ON CONFLICT DO UPDATE SET total = total + 1;
END;
`;
