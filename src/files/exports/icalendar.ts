import ical, { escape, ICalEventStatus, type ICalEventData } from 'ical-generator';
import type { Frozen } from '../../frozen.js';
import { withPart } from '../keys.js';
import type { PublishedLender } from '../pattern.js';
import { oneLine, type Occurrence } from './exported.js';
import { changeIn, wordsFor, type Words } from './words.js';

export interface Feed {
  serviceName: string;
  locale: string;
  /** The name of its stop, vehicle or depot. */
  name: string;
  isOfStop: boolean;
  visits: FeedVisit[];
}

export interface FeedVisit extends Occurrence {
  uid: string;
  sequence: number;
  changedAt: Date;
  startsAt: Date;
  endsAt: Date;
  lender: PublishedLender;
  vehicle: Frozen;
  notices: string[];
  travelIsEstimated: boolean;
}

const REFRESH_SECONDS = 3600;

/** RFC 5545 asks for at least one component, and this one shows nothing. */
const UTC_ZONE = [
  'BEGIN:VTIMEZONE',
  'TZID:UTC',
  'BEGIN:STANDARD',
  'DTSTART:19700101T000000',
  'TZOFFSETFROM:+0000',
  'TZOFFSETTO:+0000',
  'END:STANDARD',
  'END:VTIMEZONE',
];

/** Each visit is an event of its own, in UTC, so no reader needs the rules of a time zone. */
export function writeCalendar(feed: Feed): Buffer {
  const words = wordsFor(feed.locale);
  const text = ical({
    prodId: { company: 'Bokbuss', product: 'Timetable', language: 'EN' },
    // The library escapes the texts of events, but not this one.
    name: escape(oneLine(`${feed.name} – ${feed.serviceName}`), false),
    ttl: REFRESH_SECONDS,
    events: feed.visits.map((visit) => eventOf(visit, feed, words)),
  }).toString();
  const ending = [...(feed.visits.length === 0 ? UTC_ZONE : []), 'END:VCALENDAR', ''];
  return Buffer.from(text.replace(/END:VCALENDAR$/, ending.join('\r\n')));
}

function eventOf(visit: FeedVisit, feed: Feed, words: Words): ICalEventData {
  const { name, municipality, latitude: lat, longitude: lon } = visit.lender;
  const isCancelled = visit.status === 'CANCELLED';
  const title = feed.isOfStop ? `${words.mobileLibrary}: ${name}` : name;
  const description = [
    changeIn(words, visit),
    ...visit.notices,
    `${feed.serviceName}, ${visit.vehicle.name}`,
    visit.travelIsEstimated ? words.estimated : undefined,
  ];
  return {
    id: `${visit.uid}@bokbuss`,
    sequence: visit.sequence,
    stamp: visit.changedAt,
    lastModified: visit.changedAt,
    start: visit.startsAt,
    // An event must end after it starts, or have no end.
    end: visit.endsAt > visit.startsAt ? visit.endsAt : null,
    status: isCancelled ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
    // Some programs show a cancelled event like any other.
    summary: oneLine(isCancelled ? `${words.cancelled} – ${title}` : title),
    description: description.flatMap((line) => (line ? [oneLine(line)] : [])).join('\n'),
    location: {
      title: oneLine(withPart(name, municipality)),
      geo: lat === undefined || lon === undefined ? undefined : { lat, lon },
    },
  };
}
