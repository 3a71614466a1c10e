FROM node:22-bookworm-slim AS base
WORKDIR /opt/keelmark
COPY package.json package-lock.json ./

FROM base AS build
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build

FROM base AS dependencies
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund

FROM base
COPY --from=dependencies /opt/keelmark/node_modules node_modules
COPY --from=build /opt/keelmark/dist dist
COPY bin bin
COPY examples examples
COPY docs/package.schema.json docs/
COPY LICENSE ./
RUN ln -s /opt/keelmark/bin/keelmark.js /usr/local/bin/keelmark && install -d -o node -g node -m 0700 /data

# The user "node", by number so that an orchestrator can tell that it is not root.
USER 1000:1000
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 KEELMARK_DATA=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.PORT + '/health').then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["keelmark"]
CMD ["serve"]
