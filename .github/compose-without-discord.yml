# Laid over docker-compose.yml by the workflow, which has no Discord token: both containers run the web app instead.
x-web-app: &web-app
  command: ["serve"]
  environment:
    FIRST_CRAWL: "off"
    WEEKLY_REFRESH: "off"
    WIKI_LIVE: "off"
    READER: "off"

services:
  bot:
    <<: *web-app
    ports: ["127.0.0.1:8080:8080"]

  worker: *web-app
