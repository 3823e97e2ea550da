import { EVERYONE, MEMBERS, type Row } from '../../support/rights.js';

export const rows: Row[] = [
  {
    field: 'Subscription.serviceChanged',
    may: MEMBERS,
    args: ({ serviceId }) => ({ serviceId }),
  },
  {
    field: 'Subscription.serviceEventRecorded',
    may: MEMBERS,
    args: ({ serviceId }) => ({ serviceId, after: '0' }),
  },
  {
    field: 'Subscription.publicTimetableChanged',
    may: EVERYONE,
    args: ({ serviceId }) => ({ serviceId, initialEvent: true }),
  },
];
