import { LIMITS } from '../../limits.js';
import {
  findRoadAt,
  guessPlaces,
  type PlaceGuess,
  searchMap,
} from '../../planning/maps/questions.js';
import type { FoundPlace } from '../../travel/osm/place-search.js';
import type { RoadSpot } from '../../travel/osm/roads.js';
import { FARTHEST_ROAD_METRES } from '../../travel/osm/valhalla.js';
import { ServiceType } from '../accounts/service.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { PlaceType } from '../scenarios/place.js';
import { ScenarioType } from '../scenarios/scenario.js';
import { pointOf, positionFields, PositionInput } from './position.js';

const MapPlaceKind = builder.enumType('MapPlaceKind', {
  description: 'What a place on the map is.',
  values: {
    SETTLEMENT: { description: 'A town, a village, a farm or a part of one.' },
    SITE: { description: 'A school, a shop, a bus stop or the like.' },
    ADDRESS: { description: 'A house.' },
    STREET: { description: 'A spot on it.' },
    POSTCODE: { description: 'The middle of its addresses.' },
  },
});

const MapPlaceType = builder.objectRef<FoundPlace>('MapPlace').implement({
  description: "Something that a service's map has a name for.",
  fields: (t) => ({
    name: t.exposeString('name', { description: 'As on the map.' }),
    kind: t.expose('kind', { type: MapPlaceKind, description: 'What it is.' }),
    locality: t.exposeString('locality', {
      description: 'Its postcode and town. It may be empty.',
    }),
    municipality: t.exposeString('municipality', { nullable: true, description: 'Where it lies.' }),
    ...positionFields(t),
  }),
});

const RoadSpotType = builder.objectRef<RoadSpot>('RoadSpot').implement({
  description: 'A point on a road.',
  fields: (t) => ({
    name: t.exposeString('name', { nullable: true, description: "The road's name or number." }),
    ...positionFields(t),
  }),
});

const NEAR = { type: PositionInput, description: 'Places near it are preferred.' };
const MOST_FOUND = 8;

builder.objectFields(ServiceType, (t) => ({
  mapSearch: t.field({
    type: [MapPlaceType],
    description: `The ${MOST_FOUND} places on its \`roadMap\` that best fit what is being typed.`,
    args: {
      text: t.arg.string({ required: true, description: 'A name, an address or a postcode.' }),
      near: t.arg(NEAR),
    },
    async resolve({ id }, { text, near }, { db }) {
      const search = { near: near ? pointOf(near) : undefined, most: MOST_FOUND, isTyping: true };
      return (await answer(searchMap(db, id, [text], search)))[0];
    },
  }),
  mapMatches: t.field({
    type: [MapPlaceType],
    nullable: { list: false, items: true },
    description: 'For each text, the best place whose whole name it holds. Null: there is none.',
    args: {
      texts: t.arg.stringList({ required: true, description: `${LIMITS.mapQuestions} at most.` }),
      near: t.arg(NEAR),
    },
    async resolve({ id }, { texts, near }, { db }) {
      const search = { near: near ? pointOf(near) : undefined, most: 1, isTyping: false };
      return (await answer(searchMap(db, id, texts, search))).map((found) => found.at(0));
    },
  }),
  roadAt: t.field({
    type: RoadSpotType,
    nullable: true,
    description: `The nearest road on its \`roadMap\`, within ${FARTHEST_ROAD_METRES} m.`,
    args: { position: t.arg({ type: PositionInput, required: true, description: 'Where.' }) },
    resolve: ({ id }, { position }, { db }) => answer(findRoadAt(db, id, pointOf(position))),
  }),
}));

const PlaceGuessType = builder.objectRef<PlaceGuess>('PlaceGuess').implement({
  description:
    'What the map would change of a place. `placeBulkUpdate` takes those that are approved.',
  fields: (t) => ({
    place: t.expose('place', { type: PlaceType, description: 'As it is.' }),
    match: t.expose('match', {
      type: MapPlaceType,
      nullable: true,
      description:
        "For a place with no position: what its name, or a lender's address, seems to be.",
    }),
    municipality: t.exposeString('municipality', { nullable: true, description: 'Where it lies.' }),
  }),
});

builder.objectField(ScenarioType, 'placeGuesses', (t) =>
  t.field({
    type: [PlaceGuessType],
    description:
      "For planners: the positions and municipalities that the service's `roadMap` can fill in.",
    resolve: (scenario, _, { db, actor }) => answer(guessPlaces(db, actor, scenario)),
  }),
);
