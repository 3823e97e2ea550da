import { MEMBERS, type Row } from '../../support/rights.js';

export const rows: Row[] = [
  {
    field: 'Subscription.serviceChanged',
    may: MEMBERS,
    args: ({ serviceId }) => ({ serviceId }),
  },
];
