# All is well for a day and a half, which is 2,160 minutes. Then everything goes wrong at once.
rule_files: [../../../examples/alerts.yml]
tests:
  - interval: 1m
    input_series:
      - series: up{job="relay-auctioneer"}
        values: 1x2160 0x120
      # A series cannot repeat NaN by itself, but each step from NaN is NaN.
      - series: auctioneer_slots_open
        values: 3x2160 NaN+0x120
      - series: auctioneer_slots_overdue_seconds
        values: 0x2160 60+60x120
      - series: auctioneer_slots_ended_total{state="FAILED"}
        values: 0x2160 1+1x120
      - series: auctioneer_slots_settled_total{by="TIME_OUT"}
        values: 0x2160 1+1x120
      - series: auctioneer_delivered_share_percent_bucket{le="80.0"}
        values: 0+1x2160 2210+50x120
      - series: auctioneer_delivered_share_percent_count
        values: 0+100x2281
      - series: auctioneer_credited_micros_total
        values: 0+10x2160 21700+100x120
    promql_expr_test:
      - expr: count(ALERTS)
        eval_time: 2160m
        exp_samples: []
      - expr: count(ALERTS{alertstate="firing"})
        eval_time: 2240m
        exp_samples: [{value: 7}]
