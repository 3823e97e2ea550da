-- AlterTable
ALTER TABLE "Hotel" ADD COLUMN     "cost" DOUBLE PRECISION;

-- AlterTable
ALTER TABLE "Lender" ADD COLUMN     "limitsVehicles" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "limitsWeekdayWindows" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "visitors" INTEGER;

-- AlterTable
ALTER TABLE "PinnedVisit" ADD COLUMN     "breakStartMinute" INTEGER;

-- AlterTable
ALTER TABLE "Plan" ADD COLUMN     "boundCost" DOUBLE PRECISION,
ADD COLUMN     "cost" DOUBLE PRECISION,
ADD COLUMN     "distanceMetres" DOUBLE PRECISION;

-- AlterTable
ALTER TABLE "Run" ADD COLUMN     "hours" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
ADD COLUMN     "maxDayMinutes" INTEGER,
ADD COLUMN     "travelDays" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Scenario" ADD COLUMN     "breakIfLongerThanMinutes" INTEGER,
ADD COLUMN     "breakPlaceKeys" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "breakWindow" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
ADD COLUMN     "currency" TEXT,
ADD COLUMN     "limitsBreakPlaceKeys" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "maxCost" DOUBLE PRECISION;

-- AlterTable
ALTER TABLE "SolveStep" ADD COLUMN     "boundCost" DOUBLE PRECISION,
ADD COLUMN     "cost" DOUBLE PRECISION;

-- AlterTable
ALTER TABLE "Vehicle" ADD COLUMN     "dayCost" DOUBLE PRECISION,
ADD COLUMN     "hourCost" DOUBLE PRECISION,
ADD COLUMN     "hours" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
ADD COLUMN     "kilometreCost" DOUBLE PRECISION,
ADD COLUMN     "maxDistanceMetres" INTEGER,
ADD COLUMN     "maxWeekMinutes" INTEGER,
ADD COLUMN     "standingCost" DOUBLE PRECISION;

-- AlterTable
ALTER TABLE "Visit" ADD COLUMN     "breakStartMinute" INTEGER;

-- CreateTable
CREATE TABLE "WeekdayWindow" (
    "lenderId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "weekday" INTEGER NOT NULL,
    "earliestMinute" INTEGER NOT NULL,
    "latestMinute" INTEGER NOT NULL,

    CONSTRAINT "WeekdayWindow_pkey" PRIMARY KEY ("lenderId","position")
);

-- CreateTable
CREATE TABLE "LenderVehicle" (
    "scenarioId" UUID NOT NULL,
    "lenderId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "vehicleId" UUID NOT NULL,

    CONSTRAINT "LenderVehicle_pkey" PRIMARY KEY ("lenderId","position")
);

-- CreateTable
CREATE TABLE "Separation" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "firstId" UUID NOT NULL,
    "secondId" UUID NOT NULL,
    "days" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Separation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Group" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT,
    "municipality" TEXT,
    "atLeast" INTEGER,
    "atMost" INTEGER,
    "position" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Group_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "GroupLender" (
    "scenarioId" UUID NOT NULL,
    "groupId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "lenderId" UUID NOT NULL,

    CONSTRAINT "GroupLender_pkey" PRIMARY KEY ("groupId","position")
);

-- CreateIndex
CREATE INDEX "LenderVehicle_scenarioId_vehicleId_idx" ON "LenderVehicle"("scenarioId", "vehicleId");

-- CreateIndex
CREATE INDEX "Separation_scenarioId_idx" ON "Separation"("scenarioId");

-- CreateIndex
CREATE UNIQUE INDEX "Group_scenarioId_id_key" ON "Group"("scenarioId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Group_scenarioId_key_key" ON "Group"("scenarioId", "key");

-- CreateIndex
CREATE INDEX "GroupLender_scenarioId_lenderId_idx" ON "GroupLender"("scenarioId", "lenderId");

-- AddForeignKey
ALTER TABLE "WeekdayWindow" ADD CONSTRAINT "WeekdayWindow_lenderId_fkey" FOREIGN KEY ("lenderId") REFERENCES "Lender"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LenderVehicle" ADD CONSTRAINT "LenderVehicle_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LenderVehicle" ADD CONSTRAINT "LenderVehicle_scenarioId_lenderId_fkey" FOREIGN KEY ("scenarioId", "lenderId") REFERENCES "Lender"("scenarioId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LenderVehicle" ADD CONSTRAINT "LenderVehicle_scenarioId_vehicleId_fkey" FOREIGN KEY ("scenarioId", "vehicleId") REFERENCES "Vehicle"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Separation" ADD CONSTRAINT "Separation_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Separation" ADD CONSTRAINT "Separation_scenarioId_firstId_fkey" FOREIGN KEY ("scenarioId", "firstId") REFERENCES "Lender"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Separation" ADD CONSTRAINT "Separation_scenarioId_secondId_fkey" FOREIGN KEY ("scenarioId", "secondId") REFERENCES "Lender"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Group" ADD CONSTRAINT "Group_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GroupLender" ADD CONSTRAINT "GroupLender_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GroupLender" ADD CONSTRAINT "GroupLender_scenarioId_groupId_fkey" FOREIGN KEY ("scenarioId", "groupId") REFERENCES "Group"("scenarioId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GroupLender" ADD CONSTRAINT "GroupLender_scenarioId_lenderId_fkey" FOREIGN KEY ("scenarioId", "lenderId") REFERENCES "Lender"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

ALTER TABLE "Scenario"
  DROP CONSTRAINT "Scenario_break",
  ADD CONSTRAINT "Scenario_break" CHECK (
    ("breakMinutes" IS NOT NULL)::int = ("breakToleranceMinutes" IS NOT NULL)::int + ("breakWindow" <> '{}')::int
    AND cardinality("breakWindow") IN (0, 2) AND "breakWindow"[1] <= "breakWindow"[2]
    AND "breakMinutes" >= 0 AND "breakToleranceMinutes" >= 0 AND "breakIfLongerThanMinutes" >= 0),
  ADD CONSTRAINT "Scenario_budget" CHECK ("maxCost" >= 0);

ALTER TABLE "Vehicle"
  ADD CONSTRAINT "Vehicle_hours" CHECK (cardinality("hours") IN (0, 2) AND "hours"[1] <= "hours"[2]),
  ADD CONSTRAINT "Vehicle_amounts" CHECK (
    0 <= least("maxWeekMinutes", "maxDistanceMetres", "hourCost", "kilometreCost", "dayCost", "standingCost"));

ALTER TABLE "Run" ADD CONSTRAINT "Run_hours"
  CHECK (cardinality("hours") IN (0, 2) AND "hours"[1] <= "hours"[2] AND "maxDayMinutes" >= 0);

ALTER TABLE "Hotel" ADD CONSTRAINT "Hotel_cost" CHECK ("cost" >= 0);

ALTER TABLE "Lender" ADD CONSTRAINT "Lender_visitors" CHECK ("visitors" >= 0);

ALTER TABLE "WeekdayWindow" ADD CONSTRAINT "WeekdayWindow_in_order"
  CHECK ("weekday" BETWEEN 1 AND 7 AND 0 <= "earliestMinute" AND "earliestMinute" <= "latestMinute");

ALTER TABLE "Separation" ADD CONSTRAINT "Separation_of_two" CHECK ("firstId" <> "secondId" AND "days" >= 0);

ALTER TABLE "Group" ADD CONSTRAINT "Group_limits"
  CHECK ("atLeast" >= 0 AND "atMost" >= 0 AND "atLeast" <= "atMost");
