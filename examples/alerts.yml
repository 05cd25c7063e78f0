# Prometheus alert rules. They expect the service to be scraped under the job name relay-auctioneer.
groups:
  - name: relay-auctioneer
    rules:
      - alert: AuctioneerDown
        expr: up{job="relay-auctioneer"} == 0
        for: 2m
        labels: {severity: page}
        annotations:
          summary: "{{ $labels.instance }} cannot be scraped. Check the service, and that the scraper's token has not expired."

      - alert: AuctioneerDatabaseAway
        # The gauge is NaN while the database is away, and only NaN differs from itself.
        expr: auctioneer_slots_open != auctioneer_slots_open
        for: 1m
        labels: {severity: page}
        annotations:
          summary: "{{ $labels.instance }} cannot reach its database, so stored routes answer 503."

      - alert: AuctioneerSlotsOverdue
        expr: max(auctioneer_slots_overdue_seconds) > 10
        for: 1m
        labels: {severity: page}
        annotations:
          summary: A slot is more than ten seconds past its deadline, so its relays are not being hired or paid.

      - alert: AuctioneerSlotsFailing
        expr: sum(increase(auctioneer_slots_ended_total{state="FAILED"}[10m])) > 0
        labels: {severity: ticket}
        annotations:
          summary: Slots have failed or been cancelled. List a cell's slots with state=FAILED to see why.

      - alert: AuctioneerReportsMissing
        expr: sum(increase(auctioneer_slots_settled_total{by="TIME_OUT"}[10m])) > 0
        labels: {severity: ticket}
        annotations:
          summary: Slots were paid in full because no report of their deliveries came in time.

      - alert: AuctioneerPromisesTooHigh
        expr: >-
          sum(rate(auctioneer_delivered_share_percent_bucket{le=~"80|80.0"}[30m]))
          / sum(rate(auctioneer_delivered_share_percent_count[30m])) > 0.2
        for: 10m
        labels: {severity: ticket}
        annotations:
          summary: Over a fifth of hires deliver 80% of their promise or less. Check the modem's steps.

      - alert: AuctioneerPayingMore
        expr: sum(rate(auctioneer_credited_micros_total[1h])) > 3 * sum(rate(auctioneer_credited_micros_total[1h] offset 1d))
        for: 15m
        labels: {severity: ticket}
        annotations:
          summary: Relays are being credited over three times as much as at this time yesterday.
