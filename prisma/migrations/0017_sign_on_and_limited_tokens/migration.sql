ALTER TABLE "Account" ADD COLUMN "issuer" TEXT, ADD COLUMN "subject" TEXT,
  ADD CONSTRAINT "Account_identity" CHECK (("issuer" IS NULL) = ("subject" IS NULL));
CREATE UNIQUE INDEX "Account_issuer_subject_key" ON "Account"("issuer", "subject");

ALTER TABLE "Member" ADD COLUMN "isFromGroup" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "ApiToken" ADD COLUMN "serviceId" UUID, ADD COLUMN "isReadOnly" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "ApiToken" ADD CONSTRAINT "ApiToken_serviceId_fkey"
  FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE CASCADE ON UPDATE CASCADE;
