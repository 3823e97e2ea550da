# One image for the API and the workers. It holds the npm package and what that needs to run.

FROM node:24-slim AS build
WORKDIR /build
# These first, so that a change to the source installs nothing again.
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . ./
RUN npm pack --silent && tar -xzf bokbuss-*.tgz
# Of the optional packages only Valhalla stays. With no embedded PostgreSQL, DATABASE_URL must be set.
RUN mv node_modules/@valhallajs valhalla && rm -r valhalla/valhallajs/darwin
RUN npm prune --omit=dev --omit=optional --ignore-scripts --no-audit --no-fund
RUN mv valhalla node_modules/@valhallajs
RUN chmod -R a+rX package

FROM node:24-slim
WORKDIR /app
COPY --from=build /build/node_modules node_modules
COPY --from=build /build/package ./
ENV NODE_ENV=production HOST=0.0.0.0
# The base image's "node". By number, so that an orchestrator can see that it is not root.
USER 1000:1000
EXPOSE 4000
ENTRYPOINT ["node", "/app/dist/src/cli/main.js"]
CMD ["serve"]
