-- CreateEnum
CREATE TYPE "Role" AS ENUM ('ADMINISTRATOR', 'PLANNER', 'AUDITOR');

-- CreateEnum
CREATE TYPE "PinKind" AS ENUM ('DEPOT', 'DAY', 'TIME', 'HOTEL', 'RUN');

-- CreateEnum
CREATE TYPE "TravelSource" AS ENUM ('MATRIX', 'ROADS', 'OSRM', 'VALHALLA', 'ESTIMATE');

-- CreateEnum
CREATE TYPE "SolveState" AS ENUM ('QUEUED', 'RUNNING', 'SUCCEEDED', 'CANCELLED', 'FAILED');

-- CreateEnum
CREATE TYPE "SolvePhase" AS ENUM ('CONSTRUCTING', 'IMPROVING', 'POLISHING', 'BOUNDING');

-- CreateEnum
CREATE TYPE "PlanStatus" AS ENUM ('OPTIMAL', 'FEASIBLE', 'INFEASIBLE', 'UNKNOWN', 'INVALID');

-- CreateEnum
CREATE TYPE "PlanOrigin" AS ENUM ('SOLVE', 'EDIT', 'IMPORT');

-- CreateEnum
CREATE TYPE "AmendmentKind" AS ENUM ('CANCEL', 'MOVE', 'REINSTATE', 'WITHDRAW');

-- CreateTable
CREATE TABLE "SetupStep" (
    "name" TEXT NOT NULL,
    "doneAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SetupStep_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "Service" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Service_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Account" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "isOperator" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Account_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Member" (
    "id" UUID NOT NULL,
    "serviceId" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "role" "Role" NOT NULL,
    "depotKeys" TEXT[],
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Member_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApiToken" (
    "id" UUID NOT NULL,
    "accountId" UUID,
    "name" TEXT NOT NULL,
    "secretHash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ApiToken_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Scenario" (
    "id" UUID NOT NULL,
    "serviceId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "weeks" INTEGER NOT NULL,
    "dayStartMinute" INTEGER NOT NULL,
    "dayEndMinute" INTEGER NOT NULL,
    "periodMinutes" INTEGER NOT NULL,
    "breakMinutes" INTEGER,
    "breakToleranceMinutes" INTEGER,
    "activeSeason" TEXT NOT NULL,
    "workingPlanId" UUID,
    "version" INTEGER NOT NULL DEFAULT 1,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Scenario_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Place" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT,
    "latitude" DOUBLE PRECISION,
    "longitude" DOUBLE PRECISION,
    "municipality" TEXT,
    "position" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Place_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Depot" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT,
    "placeId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Depot_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Vehicle" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT,
    "depotId" UUID NOT NULL,
    "maxDayMinutes" INTEGER,
    "maxAverageDayMinutes" INTEGER,
    "position" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Vehicle_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Hotel" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT,
    "placeId" UUID NOT NULL,
    "maxStays" INTEGER,
    "position" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Hotel_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Run" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT,
    "vehicleId" UUID NOT NULL,
    "week" INTEGER NOT NULL,
    "weekday" INTEGER NOT NULL,
    "days" INTEGER NOT NULL DEFAULT 1,
    "optional" BOOLEAN NOT NULL DEFAULT false,
    "limitsHotels" BOOLEAN NOT NULL DEFAULT false,
    "position" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Run_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RunHotel" (
    "scenarioId" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "hotelId" UUID NOT NULL,

    CONSTRAINT "RunHotel_pkey" PRIMARY KEY ("runId","position")
);

-- CreateTable
CREATE TABLE "Lender" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT,
    "placeId" UUID NOT NULL,
    "durationMinutes" INTEGER NOT NULL,
    "everyWeeks" INTEGER,
    "optional" BOOLEAN NOT NULL DEFAULT false,
    "prize" INTEGER NOT NULL DEFAULT 1,
    "isPublic" BOOLEAN NOT NULL DEFAULT false,
    "limitsWindows" BOOLEAN NOT NULL DEFAULT false,
    "limitsDepots" BOOLEAN NOT NULL DEFAULT false,
    "limitsRuns" BOOLEAN NOT NULL DEFAULT false,
    "limitsWeekdays" BOOLEAN NOT NULL DEFAULT false,
    "weekdays" INTEGER[],
    "position" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Lender_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LenderContact" (
    "lenderId" UUID NOT NULL,
    "person" TEXT,
    "phone" TEXT,
    "address" TEXT,

    CONSTRAINT "LenderContact_pkey" PRIMARY KEY ("lenderId")
);

-- CreateTable
CREATE TABLE "Window" (
    "lenderId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "earliestMinute" INTEGER NOT NULL,
    "latestMinute" INTEGER NOT NULL,

    CONSTRAINT "Window_pkey" PRIMARY KEY ("lenderId","position")
);

-- CreateTable
CREATE TABLE "LenderDepot" (
    "scenarioId" UUID NOT NULL,
    "lenderId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "depotId" UUID NOT NULL,

    CONSTRAINT "LenderDepot_pkey" PRIMARY KEY ("lenderId","position")
);

-- CreateTable
CREATE TABLE "LenderRun" (
    "scenarioId" UUID NOT NULL,
    "lenderId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "runId" UUID NOT NULL,

    CONSTRAINT "LenderRun_pkey" PRIMARY KEY ("lenderId","position")
);

-- CreateTable
CREATE TABLE "Alternation" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "firstId" UUID NOT NULL,
    "secondId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Alternation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Pin" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "kind" "PinKind" NOT NULL,
    "lenderId" UUID,
    "depotId" UUID,
    "week" INTEGER,
    "weekday" INTEGER,
    "startMinute" INTEGER,
    "runId" UUID,
    "night" INTEGER,
    "hotelId" UUID,
    "position" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Pin_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PinnedDay" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "pinId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "startMinute" INTEGER NOT NULL,
    "endMinute" INTEGER NOT NULL,
    "hotelId" UUID,

    CONSTRAINT "PinnedDay_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PinnedVisit" (
    "scenarioId" UUID NOT NULL,
    "dayId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "lenderId" UUID NOT NULL,
    "startMinute" INTEGER NOT NULL,
    "breakAfter" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "PinnedVisit_pkey" PRIMARY KEY ("dayId","position")
);

-- CreateTable
CREATE TABLE "TravelMatrix" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "season" TEXT NOT NULL,
    "source" "TravelSource" NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "TravelMatrix_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TravelRow" (
    "matrixId" UUID NOT NULL,
    "originId" UUID NOT NULL,
    "seconds" INTEGER[],

    CONSTRAINT "TravelRow_pkey" PRIMARY KEY ("matrixId","originId")
);

-- CreateTable
CREATE TABLE "RoadSegment" (
    "matrixId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "fromKey" TEXT NOT NULL,
    "toKey" TEXT NOT NULL,
    "seconds" INTEGER,
    "oneWay" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "RoadSegment_pkey" PRIMARY KEY ("matrixId","position")
);

-- CreateTable
CREATE TABLE "FrozenProblem" (
    "digest" TEXT NOT NULL,
    "document" TEXT NOT NULL,
    "dayStartMinute" INTEGER NOT NULL,
    "periodMinutes" INTEGER NOT NULL,

    CONSTRAINT "FrozenProblem_pkey" PRIMARY KEY ("digest")
);

-- CreateTable
CREATE TABLE "Solve" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "scenarioRevision" INTEGER NOT NULL,
    "problemDigest" TEXT NOT NULL,
    "season" TEXT NOT NULL,
    "timeLimitSeconds" DOUBLE PRECISION NOT NULL,
    "seed" INTEGER NOT NULL,
    "startedBy" TEXT NOT NULL,
    "state" "SolveState" NOT NULL DEFAULT 'QUEUED',
    "phase" "SolvePhase",
    "attempt" INTEGER NOT NULL DEFAULT 0,
    "crashes" INTEGER NOT NULL DEFAULT 0,
    "heartbeatAt" TIMESTAMPTZ(3),
    "cancelRequestedAt" TIMESTAMPTZ(3),
    "solverVersion" TEXT,
    "seconds" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "planId" UUID,
    "polishing" JSONB NOT NULL DEFAULT '[]',
    "warnings" TEXT[],
    "failure" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Solve_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SolveStep" (
    "id" BIGSERIAL NOT NULL,
    "solveId" UUID NOT NULL,
    "seconds" DOUBLE PRECISION NOT NULL,
    "phase" "SolvePhase" NOT NULL,
    "prize" INTEGER,
    "elapsedMinutes" INTEGER,
    "boundPrize" INTEGER,
    "boundElapsedMinutes" INTEGER,

    CONSTRAINT "SolveStep_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Plan" (
    "id" UUID NOT NULL,
    "serviceId" UUID NOT NULL,
    "scenarioId" UUID,
    "problemDigest" TEXT NOT NULL,
    "origin" "PlanOrigin" NOT NULL,
    "parentId" UUID,
    "version" INTEGER NOT NULL DEFAULT 1,
    "status" "PlanStatus" NOT NULL,
    "prize" INTEGER NOT NULL,
    "elapsedMinutes" INTEGER NOT NULL,
    "boundPrize" INTEGER,
    "boundElapsedMinutes" INTEGER,
    "violations" JSONB NOT NULL,
    "unserved" JSONB NOT NULL,
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Plan_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PlanDay" (
    "id" UUID NOT NULL,
    "planId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "runKey" TEXT NOT NULL,
    "vehicleKey" TEXT NOT NULL,
    "depotKey" TEXT NOT NULL,
    "week" INTEGER NOT NULL,
    "weekday" INTEGER NOT NULL,
    "startMinute" INTEGER NOT NULL,
    "endMinute" INTEGER NOT NULL,
    "hotelKey" TEXT,

    CONSTRAINT "PlanDay_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Visit" (
    "dayId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "lenderKey" TEXT NOT NULL,
    "startMinute" INTEGER NOT NULL,
    "breakAfter" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Visit_pkey" PRIMARY KEY ("dayId","position")
);

-- CreateTable
CREATE TABLE "SignOff" (
    "planId" UUID NOT NULL,
    "depotKey" TEXT NOT NULL,
    "actorName" TEXT NOT NULL,
    "accountId" UUID,
    "signedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SignOff_pkey" PRIMARY KEY ("planId","depotKey")
);

-- CreateTable
CREATE TABLE "PublishedCycle" (
    "id" UUID NOT NULL,
    "serviceId" UUID NOT NULL,
    "sequence" INTEGER NOT NULL,
    "startsOn" DATE NOT NULL,
    "season" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL,
    "planId" UUID NOT NULL,
    "problemDocument" TEXT NOT NULL,
    "planDocument" TEXT NOT NULL,
    "signOffs" JSONB NOT NULL,
    "supersedesId" UUID,
    "actorName" TEXT NOT NULL,
    "accountId" UUID,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "previousHash" TEXT,
    "hash" TEXT NOT NULL,

    CONSTRAINT "PublishedCycle_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Amendment" (
    "id" UUID NOT NULL,
    "cycleId" UUID NOT NULL,
    "sequence" INTEGER NOT NULL,
    "kind" "AmendmentKind" NOT NULL,
    "runKey" TEXT,
    "date" DATE,
    "lenderKey" TEXT,
    "movedToDate" DATE,
    "movedToMinute" INTEGER,
    "reason" TEXT NOT NULL,
    "actorName" TEXT NOT NULL,
    "accountId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Amendment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditEvent" (
    "id" BIGSERIAL NOT NULL,
    "serviceId" UUID NOT NULL,
    "scenarioId" UUID,
    "revision" INTEGER,
    "actorName" TEXT NOT NULL,
    "accountId" UUID,
    "action" TEXT NOT NULL,
    "entityType" TEXT NOT NULL,
    "entityId" UUID NOT NULL,
    "entityKey" TEXT,
    "before" JSONB,
    "after" JSONB,
    "occurredAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "AuditEvent_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Member_accountId_idx" ON "Member"("accountId");

-- CreateIndex
CREATE UNIQUE INDEX "Member_serviceId_accountId_key" ON "Member"("serviceId", "accountId");

-- CreateIndex
CREATE UNIQUE INDEX "ApiToken_secretHash_key" ON "ApiToken"("secretHash");

-- CreateIndex
CREATE INDEX "ApiToken_accountId_idx" ON "ApiToken"("accountId");

-- CreateIndex
CREATE UNIQUE INDEX "Scenario_workingPlanId_key" ON "Scenario"("workingPlanId");

-- CreateIndex
CREATE INDEX "Scenario_serviceId_idx" ON "Scenario"("serviceId");

-- CreateIndex
CREATE UNIQUE INDEX "Place_scenarioId_id_key" ON "Place"("scenarioId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Place_scenarioId_key_key" ON "Place"("scenarioId", "key");

-- CreateIndex
CREATE UNIQUE INDEX "Place_scenarioId_position_key" ON "Place"("scenarioId", "position");

-- CreateIndex
CREATE UNIQUE INDEX "Depot_scenarioId_id_key" ON "Depot"("scenarioId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Depot_scenarioId_key_key" ON "Depot"("scenarioId", "key");

-- CreateIndex
CREATE UNIQUE INDEX "Vehicle_scenarioId_id_key" ON "Vehicle"("scenarioId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Vehicle_scenarioId_key_key" ON "Vehicle"("scenarioId", "key");

-- CreateIndex
CREATE UNIQUE INDEX "Hotel_scenarioId_id_key" ON "Hotel"("scenarioId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Hotel_scenarioId_key_key" ON "Hotel"("scenarioId", "key");

-- CreateIndex
CREATE UNIQUE INDEX "Run_scenarioId_id_key" ON "Run"("scenarioId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Run_scenarioId_key_key" ON "Run"("scenarioId", "key");

-- CreateIndex
CREATE UNIQUE INDEX "Run_vehicleId_week_weekday_key" ON "Run"("vehicleId", "week", "weekday");

-- CreateIndex
CREATE INDEX "RunHotel_scenarioId_hotelId_idx" ON "RunHotel"("scenarioId", "hotelId");

-- CreateIndex
CREATE INDEX "Lender_scenarioId_placeId_idx" ON "Lender"("scenarioId", "placeId");

-- CreateIndex
CREATE UNIQUE INDEX "Lender_scenarioId_id_key" ON "Lender"("scenarioId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Lender_scenarioId_key_key" ON "Lender"("scenarioId", "key");

-- CreateIndex
CREATE INDEX "LenderDepot_scenarioId_depotId_idx" ON "LenderDepot"("scenarioId", "depotId");

-- CreateIndex
CREATE INDEX "LenderRun_scenarioId_runId_idx" ON "LenderRun"("scenarioId", "runId");

-- CreateIndex
CREATE INDEX "Alternation_scenarioId_idx" ON "Alternation"("scenarioId");

-- CreateIndex
CREATE UNIQUE INDEX "Pin_scenarioId_id_key" ON "Pin"("scenarioId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "PinnedDay_scenarioId_id_key" ON "PinnedDay"("scenarioId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "PinnedDay_pinId_position_key" ON "PinnedDay"("pinId", "position");

-- CreateIndex
CREATE INDEX "PinnedVisit_scenarioId_lenderId_idx" ON "PinnedVisit"("scenarioId", "lenderId");

-- CreateIndex
CREATE UNIQUE INDEX "TravelMatrix_scenarioId_season_key" ON "TravelMatrix"("scenarioId", "season");

-- CreateIndex
CREATE INDEX "TravelRow_originId_idx" ON "TravelRow"("originId");

-- CreateIndex
CREATE UNIQUE INDEX "Solve_planId_key" ON "Solve"("planId");

-- CreateIndex
CREATE INDEX "Solve_scenarioId_idx" ON "Solve"("scenarioId");

-- CreateIndex
CREATE INDEX "Solve_state_idx" ON "Solve"("state");

-- CreateIndex
CREATE INDEX "SolveStep_solveId_id_idx" ON "SolveStep"("solveId", "id");

-- CreateIndex
CREATE INDEX "Plan_serviceId_idx" ON "Plan"("serviceId");

-- CreateIndex
CREATE INDEX "Plan_scenarioId_idx" ON "Plan"("scenarioId");

-- CreateIndex
CREATE INDEX "Plan_parentId_idx" ON "Plan"("parentId");

-- CreateIndex
CREATE UNIQUE INDEX "PlanDay_planId_position_key" ON "PlanDay"("planId", "position");

-- CreateIndex
CREATE INDEX "Visit_lenderKey_idx" ON "Visit"("lenderKey");

-- CreateIndex
CREATE INDEX "PublishedCycle_serviceId_startsOn_idx" ON "PublishedCycle"("serviceId", "startsOn");

-- CreateIndex
CREATE INDEX "PublishedCycle_planId_idx" ON "PublishedCycle"("planId");

-- CreateIndex
CREATE UNIQUE INDEX "PublishedCycle_serviceId_sequence_key" ON "PublishedCycle"("serviceId", "sequence");

-- CreateIndex
CREATE INDEX "Amendment_cycleId_date_idx" ON "Amendment"("cycleId", "date");

-- CreateIndex
CREATE UNIQUE INDEX "Amendment_cycleId_sequence_key" ON "Amendment"("cycleId", "sequence");

-- CreateIndex
CREATE INDEX "AuditEvent_serviceId_occurredAt_idx" ON "AuditEvent"("serviceId", "occurredAt");

-- CreateIndex
CREATE INDEX "AuditEvent_scenarioId_revision_idx" ON "AuditEvent"("scenarioId", "revision");

-- CreateIndex
CREATE INDEX "AuditEvent_entityId_idx" ON "AuditEvent"("entityId");

-- CreateIndex
CREATE INDEX "AuditEvent_accountId_occurredAt_idx" ON "AuditEvent"("accountId", "occurredAt");

-- AddForeignKey
ALTER TABLE "Member" ADD CONSTRAINT "Member_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Member" ADD CONSTRAINT "Member_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApiToken" ADD CONSTRAINT "ApiToken_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Scenario" ADD CONSTRAINT "Scenario_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Scenario" ADD CONSTRAINT "Scenario_workingPlanId_fkey" FOREIGN KEY ("workingPlanId") REFERENCES "Plan"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Place" ADD CONSTRAINT "Place_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Depot" ADD CONSTRAINT "Depot_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Depot" ADD CONSTRAINT "Depot_scenarioId_placeId_fkey" FOREIGN KEY ("scenarioId", "placeId") REFERENCES "Place"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Vehicle" ADD CONSTRAINT "Vehicle_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Vehicle" ADD CONSTRAINT "Vehicle_scenarioId_depotId_fkey" FOREIGN KEY ("scenarioId", "depotId") REFERENCES "Depot"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Hotel" ADD CONSTRAINT "Hotel_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Hotel" ADD CONSTRAINT "Hotel_scenarioId_placeId_fkey" FOREIGN KEY ("scenarioId", "placeId") REFERENCES "Place"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_scenarioId_vehicleId_fkey" FOREIGN KEY ("scenarioId", "vehicleId") REFERENCES "Vehicle"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RunHotel" ADD CONSTRAINT "RunHotel_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RunHotel" ADD CONSTRAINT "RunHotel_scenarioId_runId_fkey" FOREIGN KEY ("scenarioId", "runId") REFERENCES "Run"("scenarioId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RunHotel" ADD CONSTRAINT "RunHotel_scenarioId_hotelId_fkey" FOREIGN KEY ("scenarioId", "hotelId") REFERENCES "Hotel"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Lender" ADD CONSTRAINT "Lender_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Lender" ADD CONSTRAINT "Lender_scenarioId_placeId_fkey" FOREIGN KEY ("scenarioId", "placeId") REFERENCES "Place"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LenderContact" ADD CONSTRAINT "LenderContact_lenderId_fkey" FOREIGN KEY ("lenderId") REFERENCES "Lender"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Window" ADD CONSTRAINT "Window_lenderId_fkey" FOREIGN KEY ("lenderId") REFERENCES "Lender"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LenderDepot" ADD CONSTRAINT "LenderDepot_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LenderDepot" ADD CONSTRAINT "LenderDepot_scenarioId_lenderId_fkey" FOREIGN KEY ("scenarioId", "lenderId") REFERENCES "Lender"("scenarioId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LenderDepot" ADD CONSTRAINT "LenderDepot_scenarioId_depotId_fkey" FOREIGN KEY ("scenarioId", "depotId") REFERENCES "Depot"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LenderRun" ADD CONSTRAINT "LenderRun_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LenderRun" ADD CONSTRAINT "LenderRun_scenarioId_lenderId_fkey" FOREIGN KEY ("scenarioId", "lenderId") REFERENCES "Lender"("scenarioId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LenderRun" ADD CONSTRAINT "LenderRun_scenarioId_runId_fkey" FOREIGN KEY ("scenarioId", "runId") REFERENCES "Run"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Alternation" ADD CONSTRAINT "Alternation_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Alternation" ADD CONSTRAINT "Alternation_scenarioId_firstId_fkey" FOREIGN KEY ("scenarioId", "firstId") REFERENCES "Lender"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Alternation" ADD CONSTRAINT "Alternation_scenarioId_secondId_fkey" FOREIGN KEY ("scenarioId", "secondId") REFERENCES "Lender"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Pin" ADD CONSTRAINT "Pin_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Pin" ADD CONSTRAINT "Pin_scenarioId_lenderId_fkey" FOREIGN KEY ("scenarioId", "lenderId") REFERENCES "Lender"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Pin" ADD CONSTRAINT "Pin_scenarioId_depotId_fkey" FOREIGN KEY ("scenarioId", "depotId") REFERENCES "Depot"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Pin" ADD CONSTRAINT "Pin_scenarioId_runId_fkey" FOREIGN KEY ("scenarioId", "runId") REFERENCES "Run"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Pin" ADD CONSTRAINT "Pin_scenarioId_hotelId_fkey" FOREIGN KEY ("scenarioId", "hotelId") REFERENCES "Hotel"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PinnedDay" ADD CONSTRAINT "PinnedDay_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PinnedDay" ADD CONSTRAINT "PinnedDay_scenarioId_pinId_fkey" FOREIGN KEY ("scenarioId", "pinId") REFERENCES "Pin"("scenarioId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PinnedDay" ADD CONSTRAINT "PinnedDay_scenarioId_hotelId_fkey" FOREIGN KEY ("scenarioId", "hotelId") REFERENCES "Hotel"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PinnedVisit" ADD CONSTRAINT "PinnedVisit_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PinnedVisit" ADD CONSTRAINT "PinnedVisit_scenarioId_dayId_fkey" FOREIGN KEY ("scenarioId", "dayId") REFERENCES "PinnedDay"("scenarioId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PinnedVisit" ADD CONSTRAINT "PinnedVisit_scenarioId_lenderId_fkey" FOREIGN KEY ("scenarioId", "lenderId") REFERENCES "Lender"("scenarioId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TravelMatrix" ADD CONSTRAINT "TravelMatrix_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TravelRow" ADD CONSTRAINT "TravelRow_matrixId_fkey" FOREIGN KEY ("matrixId") REFERENCES "TravelMatrix"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TravelRow" ADD CONSTRAINT "TravelRow_originId_fkey" FOREIGN KEY ("originId") REFERENCES "Place"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RoadSegment" ADD CONSTRAINT "RoadSegment_matrixId_fkey" FOREIGN KEY ("matrixId") REFERENCES "TravelMatrix"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Solve" ADD CONSTRAINT "Solve_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Solve" ADD CONSTRAINT "Solve_problemDigest_fkey" FOREIGN KEY ("problemDigest") REFERENCES "FrozenProblem"("digest") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Solve" ADD CONSTRAINT "Solve_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SolveStep" ADD CONSTRAINT "SolveStep_solveId_fkey" FOREIGN KEY ("solveId") REFERENCES "Solve"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Plan" ADD CONSTRAINT "Plan_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Plan" ADD CONSTRAINT "Plan_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Plan" ADD CONSTRAINT "Plan_problemDigest_fkey" FOREIGN KEY ("problemDigest") REFERENCES "FrozenProblem"("digest") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Plan" ADD CONSTRAINT "Plan_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Plan"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PlanDay" ADD CONSTRAINT "PlanDay_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Visit" ADD CONSTRAINT "Visit_dayId_fkey" FOREIGN KEY ("dayId") REFERENCES "PlanDay"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SignOff" ADD CONSTRAINT "SignOff_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PublishedCycle" ADD CONSTRAINT "PublishedCycle_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "PublishedCycle" ADD CONSTRAINT "PublishedCycle_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "PublishedCycle" ADD CONSTRAINT "PublishedCycle_supersedesId_fkey" FOREIGN KEY ("supersedesId") REFERENCES "PublishedCycle"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "Amendment" ADD CONSTRAINT "Amendment_cycleId_fkey" FOREIGN KEY ("cycleId") REFERENCES "PublishedCycle"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "AuditEvent" ADD CONSTRAINT "AuditEvent_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;
