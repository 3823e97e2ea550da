CREATE TABLE "CalendarFeed" (
    "id" UUID NOT NULL,
    "serviceId" UUID NOT NULL,
    "memberId" UUID,
    "name" TEXT NOT NULL,
    "vehicleKey" TEXT,
    "depotKey" TEXT,
    "secretHash" TEXT NOT NULL,
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CalendarFeed_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "CalendarFeed_one_subject" CHECK (num_nonnulls("vehicleKey", "depotKey") = 1)
);

CREATE UNIQUE INDEX "CalendarFeed_secretHash_key" ON "CalendarFeed"("secretHash");
CREATE INDEX "CalendarFeed_serviceId_idx" ON "CalendarFeed"("serviceId");
CREATE INDEX "CalendarFeed_memberId_idx" ON "CalendarFeed"("memberId");

ALTER TABLE "CalendarFeed" ADD CONSTRAINT "CalendarFeed_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "CalendarFeed" ADD CONSTRAINT "CalendarFeed_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;
