-- What schema.prisma cannot say.

ALTER TABLE "Scenario"
  ADD CONSTRAINT "Scenario_cycle" CHECK ("weeks" >= 1 AND "periodMinutes" >= 1),
  ADD CONSTRAINT "Scenario_day_ends_by_midnight"
    CHECK (0 <= "dayStartMinute" AND "dayStartMinute" <= "dayEndMinute" AND "dayEndMinute" <= 1440),
  ADD CONSTRAINT "Scenario_break" CHECK (
    ("breakMinutes" IS NULL) = ("breakToleranceMinutes" IS NULL)
    AND "breakMinutes" >= 0 AND "breakToleranceMinutes" >= 0);

ALTER TABLE "Place"
  ADD CONSTRAINT "Place_on_earth" CHECK (abs("latitude") <= 90 AND abs("longitude") <= 180),
  ADD CONSTRAINT "Place_position" CHECK ("position" >= 0);

ALTER TABLE "Vehicle"
  ADD CONSTRAINT "Vehicle_limits" CHECK ("maxDayMinutes" >= 0 AND "maxAverageDayMinutes" >= 0);

ALTER TABLE "Hotel" ADD CONSTRAINT "Hotel_stays" CHECK ("maxStays" >= 0);

ALTER TABLE "Run" ADD CONSTRAINT "Run_within_its_week"
  CHECK ("week" >= 1 AND "weekday" >= 1 AND "days" >= 1 AND "weekday" + "days" <= 8);

ALTER TABLE "Lender"
  ADD CONSTRAINT "Lender_numbers"
    CHECK ("durationMinutes" >= 0 AND "everyWeeks" >= 1 AND "prize" >= 0),
  ADD CONSTRAINT "Lender_weekdays" CHECK ("weekdays" <@ ARRAY[1, 2, 3, 4, 5, 6, 7]);

ALTER TABLE "Window" ADD CONSTRAINT "Window_in_order"
  CHECK (0 <= "earliestMinute" AND "earliestMinute" <= "latestMinute");

ALTER TABLE "Alternation" ADD CONSTRAINT "Alternation_of_two" CHECK ("firstId" <> "secondId");

ALTER TABLE "Pin" ADD CONSTRAINT "Pin_columns_of_its_kind" CHECK (
  ("lenderId" IS NOT NULL) = ("kind" IN ('DEPOT', 'DAY', 'TIME'))
  AND ("depotId" IS NOT NULL) = ("kind" = 'DEPOT')
  AND ("week" IS NOT NULL) = ("kind" = 'DAY')
  AND ("weekday" IS NOT NULL) = ("kind" = 'DAY')
  AND ("startMinute" IS NOT NULL) = ("kind" = 'TIME')
  AND ("runId" IS NOT NULL) = ("kind" IN ('HOTEL', 'RUN'))
  AND ("night" IS NOT NULL) = ("kind" = 'HOTEL')
  AND ("hotelId" IS NOT NULL) = ("kind" = 'HOTEL'));

ALTER TABLE "TravelRow" ADD CONSTRAINT "TravelRow_seconds" CHECK (-1 <= ALL ("seconds"));

ALTER TABLE "RoadSegment" ADD CONSTRAINT "RoadSegment_seconds" CHECK ("seconds" >= 0);

ALTER TABLE "Solve"
  ADD CONSTRAINT "Solve_time_limit" CHECK ("timeLimitSeconds" > 0),
  ADD CONSTRAINT "Solve_finished" CHECK (("finishedAt" IS NULL) = ("state" IN ('QUEUED', 'RUNNING'))),
  ADD CONSTRAINT "Solve_failure_has_a_reason" CHECK (("failure" IS NOT NULL) = ("state" = 'FAILED'));

ALTER TABLE "Plan"
  ADD CONSTRAINT "Plan_bound" CHECK (("boundPrize" IS NULL) = ("boundElapsedMinutes" IS NULL)),
  ADD CONSTRAINT "Plan_valid_has_no_violations"
    CHECK ("status" NOT IN ('OPTIMAL', 'FEASIBLE') OR "violations" = '[]');

ALTER TABLE "PublishedCycle"
  ADD CONSTRAINT "PublishedCycle_starts_on_monday" CHECK (extract(isodow FROM "startsOn") = 1),
  ADD CONSTRAINT "PublishedCycle_chained"
    CHECK ("sequence" >= 1 AND ("previousHash" IS NULL) = ("sequence" = 1));

ALTER TABLE "Amendment" ADD CONSTRAINT "Amendment_columns_of_its_kind" CHECK (
  ("runKey" IS NULL) = ("kind" = 'WITHDRAW')
  AND ("date" IS NULL) = ("kind" = 'WITHDRAW')
  AND (coalesce("movedToDate"::text, "movedToMinute"::text) IS NOT NULL) = ("kind" = 'MOVE'));

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is a permanent record: % is refused', TG_TABLE_NAME, TG_OP
    USING ERRCODE = 'restrict_violation';
END $$;

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "PublishedCycle"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "Amendment"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "AuditEvent"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE ON "FrozenProblem"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
