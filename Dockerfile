FROM node:24.23.0-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY tsconfig.json ./
COPY scripts scripts
COPY commands commands
COPY jobs jobs
COPY src src
RUN npm run build && npm prune --omit=dev --ignore-scripts && chmod +x dist/src/main.js

FROM node:24.23.0-bookworm-slim
# Redis is for running the image alone. With REDIS_URL set, it is never started.
RUN apt-get update \
  && apt-get install -y --no-install-recommends redis-server \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node /data \
  && ln -s /app/dist/src/main.js /usr/local/bin/promptheon
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/dist /app/dist
COPY package.json LICENSE /app/
ENV NODE_ENV=production PROMPTHEON_DATA_DIR=/data PROMPTHEON_CACHE_DIR=/data/models HTTP_PORT=9464 WEB_HEALTH=on
USER node
WORKDIR /data
VOLUME /data
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.HTTP_PORT + '/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["promptheon"]
CMD ["start"]
