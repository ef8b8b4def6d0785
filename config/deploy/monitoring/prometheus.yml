# Scrapes a coordinator's --status address, on its own machine or through a tunnel.
scrape_configs:
  - job_name: islands
    scrape_interval: 5s
    static_configs:
      - targets: ["127.0.0.1:8080"]
